import { defineConfig } from 'vite';
import relay from 'vite-plugin-relay';

export default defineConfig({
  plugins: [relay],
  server: { proxy: { '/graphql': process.env.TRIPWEAVE_URL ?? 'http://127.0.0.1:4000' } },
});
