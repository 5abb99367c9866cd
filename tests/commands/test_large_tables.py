"""With many rows, the prover spares the checker work."""
from collections import Counter
from fractions import Fraction
from math import comb

from harness import Case

ROUNDS = 1200
NOISE = f"""E <- 0; I <- 0;
  while I < {ROUNDS} do {{ V <-$ {{-1, 0, 0, 1}}; E <- E + V; I <- I + 1 }};
  U <-$ uniform(0, 400); E <- E + U - (401 * ((32 * U + 401) div 802) + 8) div 16"""


class LargeTables(Case):
    def test_a_distance_that_falls_replaces_the_rank_column(self) -> None:
        race = """theorem t: { P(A = 0 and B = 0) = 1 }
          while A < 60 and B < 60 do { C <-$ {0, 1}; A <- A + C; B <- B + 1 - C }
          { P(B = 60) = 1/2 }"""
        text = self.certify(race).read_text()
        self.assertIn("name: value_", text)
        self.assertNotIn("name: rank_", text)

    def test_without_one_the_rank_is_a_column(self) -> None:
        turns = """theorem t: { P(A = 0 and B = 0) = 1 }
          while A < 60 do { C <-$ {0, 1}; B <- B + 1; if B = 50 then { A <- A + 1; B <- C } }
          { P(B = 1) = 1/2 }"""
        self.assertIn("name: rank_", self.certify(turns).read_text())

    def test_it_also_spares_a_lower_bound_its_second_pass(self) -> None:
        walk = """theorem t: { P(A = 10 and B = 20 and C = 30 and T = 0) = 1 }
          while A > 0 and B > 0 and C > 0 and T < 50 do {
            M <-$ uniform(0, 5); A <- A + [M = 0] - [M = 1] + [M = 4] - [M = 5];
            B <- B - [M = 0] + [M = 1] + [M = 2] - [M = 3]; C <- 60 - A - B; T <- T + 1 }
          { P(T < 50) >= 0.05 }"""
        passes = self.certify(walk).read_text().count("rule: evaluation, valid: 'reached_1(")
        self.assertEqual(passes, 2)  # the formula of the column, and its ceiling

    def test_a_record_is_kept_only_as_far_as_it_is_compared(self) -> None:
        ways = Counter({(0, 0): 1})
        for _ in range(120):
            before, ways = ways, Counter()
            for (run, best), count in before.items():
                ways[0, best] += count
                ways[run + 1, max(best, run + 1)] += count
        for start, update, event in (("0", "max(Best, R)", "Best = 7"), ("1", "min(-R, Best)", "Best = -7")):
            value = Fraction(sum(count for (_, best), count in ways.items() if best == 7), 2**120)
            runs = f"""theorem t: {{ P(true) = 1 }} R <- 0; Best <- {start}; I <- 0;
              while I < 120 do {{ B <-$ {{0, 1}}; R <- B * (R + 1); Best <- {update}; I <- I + 1 }}
              {{ P({event}) = %s }}"""
            self.assertIn("min(max(Best, ", self.certify(runs % value).read_text())
            self.assertEqual(self.verdicts(runs % (value + Fraction(1, 2**120)), code=1)[0]["verdict"], "refuted")

    def test_a_wide_draw_is_summed_over_its_few_offsets(self) -> None:
        offsets = Counter(u - (401 * ((32 * u + 401) // 802) + 8) // 16 for u in range(401))
        ways = sum(count * comb(2 * ROUNDS, heads) for offset, count in offsets.items()
                   for heads in range(ROUNDS + 150 - offset, 2 * ROUNDS + 1))
        value = Fraction(ways, 401 * 4**ROUNDS)
        low, high = (f"{float(value) * factor:.6e}" for factor in (0.999, 1.001))
        claim = f"theorem t: {{ P(true) = 1 }} {NOISE} {{ %s }}"
        self.assertIn("fun count_", self.certify(claim % f"{low} <= P(E >= 150) <= {high}").read_text())
        found = self.verdicts(claim % f"P(E >= 150) <= {low}", code=1)
        self.assertEqual(found[0]["verdict"], "refuted")

    def test_a_formula_takes_the_place_of_a_large_table_where_the_claim_leaves_room(self) -> None:
        for bits, has_tables in [(68, False), (72, True)]:  # the truth is 2^-74.5
            certificate = self.certify(f"""theorem t: {{ P(true) = 1 }} Lost <- 0; I <- 0;
              while I < 5000 do {{ Lost <-$ {{1/3: Lost + 1, 2/3: Lost}}; I <- I + 1 }}
              {{ P(Lost >= 2000) <= 2^-{bits} }}""")
            self.assertEqual("tables:" in certificate.read_text(), has_tables)
