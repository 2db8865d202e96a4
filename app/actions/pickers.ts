/* The pickers of the File System Access API. Only Chromium has them, and only on https or localhost. */

declare global {
  interface Window {
    showOpenFilePicker?: (options: { multiple: boolean }) => Promise<FileSystemFileHandle[]>;
    showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;
  }
  interface DataTransferItem {
    getAsFileSystemHandle?: () => Promise<FileSystemHandle | null>;
  }
}

/** A picker is unavailable in a frame, under a policy, and where a script drives the browser and intercepts it. */
export async function pick<T extends object>(show: () => Promise<T>): Promise<T | 'cancelled' | 'unavailable'> {
  try {
    return await show();
  } catch (error) {
    const { name, message } = error as Error;
    return name === 'AbortError' && !message.includes('Intercepted') ? 'cancelled' : 'unavailable';
  }
}
