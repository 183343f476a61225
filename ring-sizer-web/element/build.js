// Bundles the element twice: as the classic script that the servlet serves, and as the npm package's module.
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';

const licence = (name) => readFile(`node_modules/${name}/LICENSE`, 'utf8');
const common = {
  entryPoints: ['src/index.ts'],
  bundle: true,
  target: 'es2022',
  // Pure ASCII reads the same on a page in any encoding.
  charset: 'ascii',
  loader: { '.css': 'text' },
  banner: {
    js: `/*! Ring Sizer, Apache-2.0. It includes Preact:\n\n${await licence('preact')}\nand uqr:\n\n${await licence('uqr')}*/`,
  },
};
await build({ ...common, format: 'iife', minify: true, outfile: 'dist/ring-sizer.js' });
await build({ ...common, format: 'esm', outfile: 'dist/index.js' });
