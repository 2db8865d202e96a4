export { BrowserSteps } from './browser-steps.ts';
export { characterStep } from './character-steps.ts';
