import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: `${import.meta.dirname}/renderer`,
  // The page is served below a random token.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    license: { fileName: 'licences.txt' },
    // The content security policy refuses fonts and scripts that are inlined as data.
    assetsInlineLimit: 0,
    // Monaco is one large chunk, loaded on demand from this machine.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    rolldownOptions: {
      // Libraries carry directives for React's server and compiler, which mean nothing here.
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
      // What the first frame needs is one script.
      output: { codeSplitting: { groups: [{ name: 'editor', tags: ['$initial'] }] } },
    },
  },
});
