import { defineConfig } from 'vite';

export default defineConfig({
  root: 'client',
  // Phaser is one large chunk by nature; it loads only once a seat is taken.
  build: { outDir: '../dist/client', emptyOutDir: true, chunkSizeWarningLimit: 2000 },
});
