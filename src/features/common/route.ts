import { useLocation, useMatch, useResolvedPath } from '@solidjs/router';

/** The address without the folder that the app is hosted in. */
export function useRoute(): () => string {
  const location = useLocation();
  const root = useResolvedPath(() => '/');
  return () => location.pathname.slice(root()?.replace(/\/$/, '').length).replace(/\/$/, '');
}

/** Uses the router's own matching, which ignores case and doubled slashes. */
export function useIsUnder(route: string): () => boolean {
  const path = useResolvedPath(() => route);
  const match = useMatch(() => `${path()}/*`);
  return () => match() !== undefined;
}
