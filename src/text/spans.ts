interface Range {
  start: number;
  end: number;
}

/** The one of the sorted, disjoint `spans` that holds `offset`. */
export function spanAt<Span extends Range>(spans: readonly Span[], offset: number): Span | undefined {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  const span = spans[low - 1];
  return span && offset < span.end ? span : undefined;
}
