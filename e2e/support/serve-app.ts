import type { FullConfig } from '@playwright/test';
import { startServer } from '../../src/server/server';

/** Serves dist/ with the product's own server for the whole run. */
export default async function serveApp({ projects }: FullConfig) {
  const port = Number(new URL(projects[0].use.baseURL).port);
  const server = await startServer({ appFolder: 'dist', port });
  return () => server.close();
}
