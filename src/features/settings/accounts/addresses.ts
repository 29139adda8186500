import { useLocation } from '@solidjs/router';
import { useRoute } from '../../common/route';

/** The sign-in screen, with the way back to the current one. */
export function useSignInAddress(): () => string {
  const location = useLocation();
  const route = useRoute();
  return () => `/login?${new URLSearchParams({ next: route() + location.search })}`;
}

/** `next` comes from the address bar, so only a route of this app is followed. */
export function routeAfterSignIn(next: unknown): string {
  return typeof next === 'string' && /^\/[a-z]/i.test(next) ? next : '/match';
}
