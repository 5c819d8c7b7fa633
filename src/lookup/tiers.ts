/** How well a name fits a query. A partial match adds up to `coverage` for the share of the name that it covers. */
export const tiers = {
  /** A definition's name, or Owner.Member. */
  definition: 1600,
  /** An entity's name without `Ifc`. */
  bareEntity: 1500,
  shortName: 1400,
  /** A Chinese name, a member's name, or another definition's without its prefix. */
  name: 1300,
  synonym: 1150,
  /** The least that a whole name scores. */
  exact: 1000,
  pinyin: 880,
  /** The start of a member's name, after its owner's. */
  ofOwner: 880,
  /** The most that one of several words scores. */
  wordOfSeveral: 830,
  firstWords: 700,
  innerWords: 670,
  start: 640,
  shortenedPinyin: 640,
  initials: 600,
  wordStart: 590,
  /** Less the share of the name that had to be mended. */
  near: 660,
  /** Inside a name in capitals, whose words cannot be told apart. */
  innerCapitals: 540,
  partOfPinyin: 500,
  inner: 400,
  partOfInitials: 320,
  /** An entity that one of several words names, whatever the others say. */
  mentioned: 380,
  coverage: 100,
  otherNamePenalty: 45,
  relativePenalty: 130,
};
