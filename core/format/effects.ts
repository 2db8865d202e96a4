/** What a declaration of CSS does to the white space in and around an element. These are bits. */
export const enum Effect {
  None = 0,
  KeepsSpace = 1,
  /** The element may not start a line: it is inline, hidden or out of the flow, or has generated text at an edge. */
  NoBreak = 2,
  /** It is a part of a table, which is a break only for an element that is one by its name. */
  TablePart = 4,
}

export const EFFECT_PROPERTIES = /^(?:white-space(?:-collapse)?|display|all|float|position|content|@apply)$/;
export const BLOCK_DISPLAY = /^(?:block|flex|grid|table|list-item|flow-root|-webkit-(?:box|flex)|-ms-flexbox)$/;

/** Utility classes, as Tailwind and Bootstrap have them, say in their names what they do. */
export function effectOfUtilities(classes: string): Effect {
  const keepsSpace = /\b(?:white-?space|ws|text)-(?:pre|break-spaces)\b/.test(classes);
  const noBreak =
    /(?:^|[\s:])(?:(?:d-(?:\w\w-)?)?inline|hidden|d-none|absolute|fixed|contents|(?:float|pull)-(?:left|right|start|end))\b/.test(
      classes,
    );
  return (keepsSpace ? Effect.KeepsSpace : Effect.None) | (noBreak ? Effect.NoBreak : Effect.None);
}

/** Of a style that code computes, only the names of the properties can be seen. */
export function effectOfComputed(style: string): Effect {
  const [keepsSpace, noBreak] = [/white-?space/i, /display|float|position/i].map((name) => name.test(style));
  return (keepsSpace ? Effect.KeepsSpace : Effect.None) | (noBreak ? Effect.NoBreak : Effect.None);
}

/** A value that is not known here, such as a variable, is taken to have the effect. */
export function effectOf(property: string, value: string): Effect {
  switch (property) {
    case 'white-space':
    case 'white-space-collapse':
      return /^(?:normal|nowrap|collapse|inherit|initial|unset)$/.test(value) ? Effect.None : Effect.KeepsSpace;
    case 'display':
    case 'all':
      return BLOCK_DISPLAY.test(value) ? Effect.None : value.startsWith('table-') ? Effect.TablePart : Effect.NoBreak;
    case 'float':
      return value === 'none' ? Effect.None : Effect.NoBreak;
    case 'position':
      return /^(?:static|relative|sticky)$/.test(value) ? Effect.None : Effect.NoBreak;
    case '@apply':
      return effectOfUtilities(value);
    case 'content':
      return /^(?:none|normal|"\s*"|'\s*')$/.test(value) ? Effect.None : Effect.NoBreak;
    default:
      return Effect.None;
  }
}
