/* A chunk of its own, loaded with the first text: see `outputsOnDemand` in vite.config.ts. */

export { Renderer } from '../../core/index.ts';
