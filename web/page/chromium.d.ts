// What only Chromium has, and TypeScript's library therefore lacks.

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}
