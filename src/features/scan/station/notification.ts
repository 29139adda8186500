/** Call it from a tap. A refusal is fine: the alarm still sounds and shows. */
export function askToNotify(): void {
  if (globalThis.Notification?.permission === 'default') void Notification.requestPermission();
}

/** Through the service worker, because Android allows no other way. */
export async function notify(title: string, body: string): Promise<void> {
  if (globalThis.Notification?.permission !== 'granted') return;
  const registration = await navigator.serviceWorker?.getRegistration();
  // One tag keeps a day's alarms from piling up; renotify lets each still alert.
  const options = { body, tag: 'station-alarm', renotify: true };
  if (registration?.active) await registration.showNotification(title, options);
}
