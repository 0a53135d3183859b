const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

/** Reads ISO 8601 text. Without a zone it is UTC, so that every machine reads the same moment. */
export function readISODate(text: string): Date | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [, year, month, day, time = '00:00', seconds = '', zone, zoneMinutes = '00'] = match;
  const offset = zone ? `${zone}:${zoneMinutes}` : 'Z';
  const date = new Date(`${year}-${month}-${day}T${time}${seconds}${offset}`);
  // The engine would roll 30 February over into March.
  const exists = Number(day) <= daysIn(Number(year), Number(month));
  return exists && !Number.isNaN(date.getTime()) ? date : undefined;
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}
