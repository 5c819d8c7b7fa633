/** How far a record's values can be trusted. */
export const Health = { Sound: 0, SomeFaulty: 1, Unreadable: 2 } as const;
