/** A document's name, made fit to be a file's: no folders, control characters or direction marks. */
export function safeFileName(name: string): string {
  const safe = name.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}/\\:*?"<>|]/gu, '_').replace(/^[\s.]+|[\s.]+$/g, '');
  return safe.slice(-150) || 'untitled.html';
}

export function withExtension(name: string, extension: string): string {
  return `${safeFileName(name).replace(/\.[^.]{1,5}$/, '')}.${extension}`;
}

/** What is taken out of a mail is no longer a mail. */
export function htmlFileName(name: string, isMail: boolean): string {
  return isMail || /\.(?:eml|mht|mhtml)$/i.test(name) ? withExtension(name, 'html') : safeFileName(name);
}
