export async function allSteps(call) {
  const { count } = await call('step', 0);
  return Promise.all(Array.from({ length: count }, (_, index) => call('step', index)));
}
