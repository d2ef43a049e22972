/** Moves labels, given in rising order, until they are `gapPx` apart and within the room. */
export function spread(wantedPx: number[], gapPx: number, roomPx: number): number[] {
  let leastPx = gapPx / 2;
  const pushedOn = wantedPx.map((px) => {
    const placePx = Math.max(px, leastPx);
    leastPx = placePx + gapPx;
    return placePx;
  });
  let mostPx = roomPx - gapPx / 2;
  const pushedBack = pushedOn.toReversed().map((px) => {
    const placePx = Math.min(px, mostPx);
    mostPx = placePx - gapPx;
    return placePx;
  });
  return pushedBack.toReversed();
}
