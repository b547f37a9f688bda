/** The script that a sketch keeps, so that it can be worded again after it has been stored. */
import { pointsOf } from '../../../model/fact.js';
import { CompiledSource } from '../../../model/glossary.js';
import { leavesOf } from '../../../model/phrase.js';
import type { Sketch, Source } from '../../../model/sketch.js';
import type { SketchDraft } from '../geometry/draft.js';
import { glossaryFor } from './glossary.js';
import type { Transcript } from './transcript.js';

/** The sketch of the draft, with the script that made it. Neither the draft nor the transcript may change afterwards. */
export function withSource(sketch: Sketch, source: Source, draft: SketchDraft, transcript: Transcript): Sketch {
  return { ...sketch, source: new CompiledSource(source, () => glossaryFor(draft, sketch, transcript.entries())) };
}

/** Later commands speak of an exercise's goal and steps again. Their helper points end with them, so those are left. */
export function keepClaims(command: Transcript, draft: SketchDraft, lasting: Transcript): void {
  for (const entry of command.entries(lasting)) {
    if (entry.is !== 'claim') continue;
    const typed = leavesOf(entry.phrase).flatMap(leaf => (leaf.kind === 'point' ? [leaf.point] : []));
    const points = [...typed, ...[...entry.facts, ...entry.presumes].flatMap(pointsOf)];
    if (points.every(id => draft.point(id).name)) lasting.add(entry);
  }
}
