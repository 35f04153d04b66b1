export const BERLIN = { latitude: 52.52, longitude: 13.405 };
export const LONDON = { latitude: 51.5074, longitude: -0.1278 };
export const SYDNEY = { latitude: -33.8688, longitude: 151.2093 };

export const daysFromNow = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

export const staySearch = (changes = {}) => ({
  near: BERLIN,
  checkIn: daysFromNow(30),
  checkOut: daysFromNow(32),
  bookerCountry: 'de',
  currency: 'EUR',
  ...changes,
});
