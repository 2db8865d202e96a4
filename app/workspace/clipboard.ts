export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    // Pages served over plain http have only the older way.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
      event.stopPropagation();
    };
    document.addEventListener('copy', fill, true);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill, true);
    if (!isCopied) throw new Error('The browser did not allow copying to the clipboard.', { cause: error });
  }
}
