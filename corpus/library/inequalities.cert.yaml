format: phl-certificate/2
source: |
  # Inequalities that turn a product of chances into a sum. Cite them with the values at hand, as in
  #     by union_bound(inequality_rounds = q, inequality_chance = 1 / N)
  logical inequality_rounds;
  real inequality_chance;

  # Of so many independent tries with that chance each, some succeeds with at most the sum of the chances.
  theorem union_bound where inequality_rounds >= 0 and 0 <= inequality_chance <= 1:
    1 - (1 - inequality_chance)^inequality_rounds <= inequality_rounds * inequality_chance
theorems:
  - name: union_bound
    witness:
      parameters: {inequality_rounds: '0', inequality_chance: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def term_1 = (1 - inequality_chance)^inequality_rounds;
      def term_2 = inequality_rounds * inequality_chance + term_1;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ 1 - term_1 <= inequality_rounds * inequality_chance } skip { 1 - term_1 <= inequality_rounds * inequality_chance }'}
      - {name: s2, rule: bernoulli, with: ['1 - inequality_chance', 'inequality_rounds'], valid: '1 - inequality_chance > 0 |- term_1 >= 1 + inequality_rounds * ((1 - inequality_chance) - 1)'}
      - {name: s3, rule: where, valid: '|- inequality_rounds >= 0 and 0 <= inequality_chance <= 1'}
      - {name: s4, rule: trichotomy, with: ['inequality_chance - 1', '0'], valid: 'inequality_chance >= 1, 1 >= inequality_chance |- inequality_chance = 1'}
      - {name: s5, rule: arithmetic, with: ['1', '1', 'inequality_rounds', '1'], valid: 'inequality_rounds >= 0, 1 > term_2, inequality_chance = 1, term_1 = 1 |-'}
      - {name: s6, rule: resolution, uses: [s4, s5], valid: 'inequality_rounds >= 0, 1 > term_2, inequality_chance >= 1, 1 >= inequality_chance, term_1 = 1 |-'}
      - {name: s7, rule: power-small, with: ['1 - inequality_chance', 'inequality_rounds'], valid: 'inequality_rounds = 0 |- term_1 = 1'}
      - {name: s8, rule: power-sign, with: ['1 - inequality_chance', 'inequality_rounds'], valid: '1 - inequality_chance >= 0 |- term_1 >= 0'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1', 'inequality_rounds'], valid: 'term_1 >= 0, inequality_rounds >= 1, 1 > term_2, inequality_chance = 1 |-'}
      - {name: s10, rule: resolution, uses: [s4, s9], valid: 'term_1 >= 0, inequality_rounds >= 1, 1 > term_2, inequality_chance >= 1, 1 >= inequality_chance |-'}
      - {name: s11, rule: trichotomy, with: ['inequality_rounds', '0'], valid: '|- inequality_rounds < 0, inequality_rounds = 0, inequality_rounds > 0'}
      - {name: s12, rule: resolution, uses: [s2, s3, s6, s7, s8, s10, s11], valid: 'P(true) = 1 |- 1 - term_1 <= inequality_rounds * inequality_chance'}
      - {name: s13, rule: CONS, uses: [s1, s12], PHL: '{ P(true) = 1 } skip { 1 - term_1 <= inequality_rounds * inequality_chance }'}
