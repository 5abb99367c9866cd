"""Families of sources that grow in one direction, while their answers stay short."""

from collections.abc import Callable


def assignments(size: int) -> str:
    body = ";\n".join("Y <- Y + X" if i % 2 else "X <- X + 1" for i in range(size))
    return f"theorem grows: {{ X >= 0 and Y >= 0 }}\n{body}\n{{ Y >= 0 }}\n"


def samplings(size: int) -> str:
    body = ";\n".join("X <- (X + K) mod 3" if i % 2 else "K <-$ {0, 1, 2}" for i in range(size))
    return f"theorem mixes: {{ P(X = 0) = 1 }}\n{body}\n{{ P(X = 1) = 1/3 }}\n"


def pads(size: int) -> str:
    body = ";\n".join(f"K{i} <-$ uniform(0, 2^128 - 1); M{i + 1} <- (M{i} + K{i}) mod 2^128"
                      for i in range(size // 2))
    return f"theorem hides: {{ P(true) = 1 }}\n{body}\n{{ P(M{size // 2} = 7) = 2^-128 }}\n"


def theorems(size: int) -> str:
    return "".join(
        f"theorem die_{n}: {{ P(true) = 1 }} X <-$ uniform(1, {n}) {{ P(X = 1) = 1/{n} }}\n"
        for n in range(2, size + 2))


def acyclic_states(size: int) -> str:
    return f"""theorem scrambles: {{ P(X = 0 and I = 0) = 1 }}
  while I < {size // 10} do {{ K <-$ uniform(0, 9); X <- (X * X + K) mod 10; I <- I + 1 }}
  {{ P(X = 3) = 1/10 }}
"""


def two_phases(size: int) -> str:
    return f"""theorem returns: {{ P(I = 0) = 1 }}
  Y <-$ uniform(0, 9);
  while I < {size // 20} do {{ Y <- (3 * Y + I * I div 7) mod 10; I <- I + 1 }};
  while I > 0 do {{ I <- I - 1; Y <- (7 * Y + I * I div 3) mod 10 }}
  {{ P(Y = 3) = 1/10 }}
"""


def cyclic_states(size: int) -> str:
    side = round(size**0.5 / 2) * 2
    return f"""theorem leaves: {{ P(X = {side // 2} and Y = {side // 2}) = 1 }}
  while 0 < X < {side} and 0 < Y < {side} do {{
    Move <-$ uniform(0, 3);
    X <- X + [Move = 0] - [Move = 1]; Y <- Y + [Move = 2] - [Move = 3]
  }}
  {{ 0.249999 <= P(X = 0) <= 0.250001 }}
"""


def calls(size: int) -> str:
    body = ";\n".join(["add()"] * size)
    return f"""logical q;
def divided = 0 <= X < q and T = Q * q + X;
proc add() {{
  local k;
  X <- X + 7; T <- T + 7; while X >= q do {{ X <- X - q; k <- k + 1 }}; Q <- Q + k
}}
theorem divides where q >= 1: {{ divided }}\n{body}\n{{ divided }}
"""


def sampler_calls(size: int) -> str:
    body = ";\n".join(["refresh()"] * size)
    return f"""logical j;
proc refresh() {{
  local r;
  r <-$ uniform(0, 2^64 - 1); while r >= 2^64 - 616 do r <-$ uniform(0, 2^64 - 1);
  X <- (X + r) mod 1000
}}
theorem hides where 0 <= j < 1000: {{ P(true) = 1 }}\n{body}\n{{ P(X = j) = 1/1000 }}
"""


def deck_size(size: int) -> str:
    return f"""array A;
theorem top_card: {{ P(true) = 1 }}
  for I in 1 .. {size} do A[I] <- I;
  for I in 1 .. {size - 1} {{ J <-$ uniform(I, {size}); T <- A[I]; A[I] <- A[J]; A[J] <- T }}
  {{ P(A[1] = 7) = 1/{size} }}
"""


def array_length(size: int) -> str:
    return f"""array A, B;
theorem adds_up: {{ forall k. 0 <= k < {size} -> 0 <= A[k] < 256 }}
  for I in 0 .. {size - 1} do B[I] <- 255 - A[I];
  S <- 0; for I in 0 .. {size - 1} do S <- S + B[I]
  {{ 0 <= S and S + sum[k = 0 .. {size - 1}](A[k]) = 255 * {size} }}
"""


SERIES: dict[str, tuple[Callable[[int], str], list[int]]] = {
    "assignments": (assignments, [100, 1000, 10000]),
    "samplings": (samplings, [100, 1000, 10000]),
    "pads": (pads, [100, 1000, 10000]),
    "theorems": (theorems, [100, 1000, 10000]),
    "acyclic_states": (acyclic_states, [1000, 10000, 100000]),
    "two_phases": (two_phases, [10000, 100000, 1000000]),
    "cyclic_states": (cyclic_states, [1000, 10000, 100000]),
    "calls": (calls, [1, 10, 100, 1000]),
    "sampler_calls": (sampler_calls, [1, 10, 100, 1000]),
    "array_length": (array_length, [10**3, 10**6, 10**9, 10**12]),
    "deck_size": (deck_size, [10**5, 10**6, 10**7]),
}
