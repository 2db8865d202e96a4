export async function allSteps(ask) {
  const { count } = await ask('step', 0);
  return Promise.all(Array.from({ length: count }, (_, index) => ask('step', index)));
}
