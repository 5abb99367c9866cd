"use strict";

// A link may point into a part that is folded.
function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  for (let part = target; part; part = part.parentElement) {
    if (part.tagName === "DETAILS") part.open = true;
  }
  if (target) target.scrollIntoView();
}

addEventListener("hashchange", reveal);
addEventListener("click", (event) => {
  const action = event.target.dataset.action;
  if (!action) return;
  for (const part of event.target.closest(".proof").querySelectorAll(".tree details")) {
    part.open = action === "unfold";
  }
});
reveal();
