// Multinomial logistic regression over the candidates of each example, by Adam.

const EPOCHS = 30;
const BATCH = 64;
/** Keeps evidence that is rare in the examples from getting a weight that they cannot bear out. */
const RIDGE = 0.00003;

/**
 * @param {{ isRight: boolean, count: number, evidence: [name: string, amount: number][] }[][]} examples
 * @returns {{ weights: Record<string, number>, accuracy: number }}
 */
export function fitSoftmax(examples, random) {
  const ids = new Map();
  const idOf = (name) => ids.get(name) ?? ids.set(name, ids.size).size - 1;
  const data = examples.map((candidates) =>
    candidates.map(({ isRight, count, evidence }) => ({
      isRight,
      count,
      ids: Int16Array.from(evidence, ([name]) => idOf(name)),
      amounts: Float32Array.from(evidence, ([, amount]) => amount),
    })),
  );
  const [weights, gradient, mean, variance] = [0, 0, 0, 0].map(() => new Float64Array(ids.size));

  /** Adds to the gradient of the log-probability of the right candidates, and returns whether one of them leads. */
  function learn(candidates) {
    const scores = candidates.map(({ ids, amounts }) =>
      ids.reduce((sum, id, at) => sum + weights[id] * amounts[at], 0),
    );
    const best = Math.max(...scores);
    const odds = scores.map((score, at) => candidates[at].count * Math.exp(Math.max(score - best, -60)));
    const all = odds.reduce((sum, each) => sum + each);
    const right = odds.reduce((sum, each, at) => sum + (candidates[at].isRight ? each : 0), 0);
    candidates.forEach(({ isRight, ids, amounts }, at) => {
      const pull = (isRight ? odds[at] / right : 0) - odds[at] / all;
      for (let i = 0; Math.abs(pull) > 1e-6 && i < ids.length; i++) gradient[ids[i]] += pull * amounts[i];
    });
    return candidates[scores.indexOf(best)].isRight;
  }

  let hits = 0;
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = 0.06 * (1 - epoch / EPOCHS) ** 2;
    hits = 0;
    const order = data.map((example) => [random(), example]).sort(([a], [b]) => a - b);
    order.forEach(([, example], at) => {
      hits += Number(learn(example));
      if (at % BATCH !== BATCH - 1) return;
      for (let id = 0; id < weights.length; id++) {
        const slope = gradient[id] / BATCH - RIDGE * weights[id];
        mean[id] = 0.9 * mean[id] + 0.1 * slope;
        variance[id] = 0.995 * variance[id] + 0.005 * slope * slope;
        weights[id] += (rate * mean[id]) / (Math.sqrt(variance[id]) + 1e-4);
      }
      gradient.fill(0);
    });
  }
  const entries = [...ids].map(([name, id]) => [name, Number(weights[id].toFixed(2))]);
  return { weights: Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))), accuracy: hits / data.length };
}
