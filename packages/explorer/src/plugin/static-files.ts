import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';

export interface StaticFile {
  type: string;
  bytes: Buffer;
}

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** The files below `folder`, by path with forward slashes. Links and hidden files are left out. */
export function filesIn(folder: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    const parts = relative(folder, file).split(sep);
    if (entry.isFile() && !parts.some((part) => part.startsWith('.')))
      files.set(parts.join('/'), file);
  }
  return files;
}

/** Reads every file at once, by URL path. No request ever names a file on disk. */
export function loadFiles(folders: Readonly<Record<string, string>>): Map<string, StaticFile> {
  const loaded = new Map<string, StaticFile>();
  for (const [prefix, folder] of Object.entries(folders)) {
    for (const [path, file] of filesIn(folder)) {
      const type = TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';
      const content = { type, bytes: readFileSync(file) };
      loaded.set(prefix + path, content);
      if (path === 'index.html') loaded.set(prefix, content);
    }
  }
  return loaded;
}
