import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { manualPlugin } from './src/ui/manual/manualPlugin.mjs';
import { offlinePlugin } from './src/ui/offline/offlinePlugin.mjs';

/** Every browser that can run the kernel reads WOFF2, so KaTeX's two older formats are left out. */
function katexWoff2Only(): Plugin {
  return {
    name: 'katex-woff2-only',
    enforce: 'pre',
    transform: (code, id) =>
      id.includes('katex') && id.endsWith('.css')
        ? code.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '')
        : undefined,
  };
}

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: './',
  plugins: [offlinePlugin(), manualPlugin(), react(), katexWoff2Only()],
  worker: { format: 'es' },
  build: { outDir: 'dist/web', emptyOutDir: true, target: 'es2023', assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
});
