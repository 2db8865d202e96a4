export { servedPlaces, servedText } from '../served-text.ts';
export { BuiltPage } from './built-page.ts';
export { damageTo, placementsAround, placementsIn, type Damage } from './damage.ts';
export { draw, type Drawn } from './draw.ts';
