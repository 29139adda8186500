import { dot } from '../../common/vectors';
import { closeness, scoreOf, SLOPE_BELOW } from '../closeness';
import type { LibraryIndex } from '../index-data';
import { rivalsIn, type AreTwins, type Levels } from '../method';
import type { Alignment } from './alignment';
import type { Calibration, Terms } from './calibration';

/** All that a scan's scores depend on, besides the calibration and the library's `raise`. */
export interface Standing {
  /** The leader's. */
  closeness: number;
  terms: Terms;
  /** For each pattern, best first: how much less close it is than the leader. */
  behind: number[];
}

/** Places among the leader's rivals. The first has the margin to answer to. */
const COHORT = [1, 2, 3];
/** Beyond this loss of detail, a scan is a retake anyway. */
const MOST_BLUR = 2;
/**
 * A scale that is sharp and still disagrees rules a match out, however well the others agree. So the closeness may
 * exceed that scale's by only so much. A scale is sharp if it lacks less detail than `SHARP`. Both are set by hand.
 */
const MOST_ABOVE_WEAKEST = 1;
const SHARP = 0.5;
/** About what real photos measure. It stands in while no two neighbouring scales have been seen. */
const USUAL_SELF_SIMILARITY = 0.7;
/** The score lost for each unit of closeness behind the leader. Never fitted, so that a margin keeps its meaning. */
const LEAD_SLOPE = 0.5;

function mean(values: number[], ifNone = 0): number {
  return values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : ifNone;
}

function selfSimilarityOf(scan: Levels): number {
  const withNext = scan.flatMap((level, row) => {
    const next = scan[row + 1];
    return level && next ? closeness(dot(level.grain, next.grain)) : [];
  });
  return mean(withNext, USUAL_SELF_SIMILARITY);
}

/** `alignments` are best first, and at least one. */
export function standingOf(
  index: Pick<LibraryIndex, 'consistency' | 'confirmed' | 'scales'>,
  scan: Levels,
  alignments: Alignment[],
  areTwins?: AreTwins,
): Standing {
  const leader = alignments[0]!;
  const rivals = rivalsIn(alignments, areTwins);
  const sharp = leader.pairs.filter(({ lostDetail }) => lostDetail < SHARP);
  const usual = mean(leader.pairs.map((pair) => pair.closeness));
  return {
    closeness: Math.min(leader.closeness, ...sharp.map((pair) => pair.closeness + MOST_ABOVE_WEAKEST)),
    terms: {
      cohort: mean(COHORT.map((place) => Math.max(0, rivals[place]?.closeness ?? 0))),
      missingCohort: mean(COHORT.map((place) => Number(!rivals[place]))),
      blur: mean(leader.pairs.map(({ lostDetail }) => Math.min(MOST_BLUR, Math.max(0, lostDetail)))),
      selfSimilarity: selfSimilarityOf(scan),
      unevenness: Math.sqrt(mean(leader.pairs.map((pair) => (pair.closeness - usual) ** 2))),
      consistency: mean(
        leader.pairs.map(({ scale }) => index.consistency[leader.pattern * index.scales + scale]!),
      ),
      offset: Math.abs(leader.offset),
      confirmed: index.confirmed[leader.pattern]!,
    },
    behind: alignments.map((each) => leader.closeness - each.closeness),
  };
}

/** How much closer the leader is than a match needs. */
export function surplusOf(standing: Standing, { threshold }: Calibration, raise: number): number {
  const { terms } = standing;
  const needed =
    threshold.base +
    threshold.cohort * terms.cohort +
    threshold.missingCohort * terms.missingCohort +
    threshold.blur * terms.blur +
    threshold.selfSimilarity * terms.selfSimilarity +
    threshold.unevenness * terms.unevenness +
    threshold.consistency * terms.consistency +
    threshold.offset * terms.offset +
    threshold.confirmed * terms.confirmed;
  // The raise was measured on sharp photos. A blurred scan comes less close to a look-alike too.
  return standing.closeness - needed - raise * Math.exp(-terms.blur);
}

/** The leader's score says whether the scan is that pattern at all, and the others follow at their distance. */
export function scoresOf(standing: Standing, calibration: Calibration, raise: number): number[] {
  const best = scoreOf(surplusOf(standing, calibration, raise), SLOPE_BELOW);
  return standing.behind.map((distance) => Math.max(0, best - LEAD_SLOPE * distance));
}

/** Whether the leader is far enough ahead for `margin`, whatever its own score. */
export function clearsMargin({ behind }: Standing, margin: number): boolean {
  return LEAD_SLOPE * (behind[1] ?? Infinity) >= margin;
}
