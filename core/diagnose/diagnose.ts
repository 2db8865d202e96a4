export function diagnose(_s: unknown): any[] {
  return [];
}
