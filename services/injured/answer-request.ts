import { z } from 'zod';
import { seenVersion } from '@/domain/history';
import { answeringSchema } from '@/domain/injured';
import { composeAnswer, stepsLeft } from '@/domain/injured-answer';
import { Refusal } from '@/domain/refusal';
import { defineUseCase } from '../use-case';
import { readCase } from './read-case';
import { advanceCase, takeRequest } from './take-case';

/** Stores the facts that the registrar has seen as the answer. A later answer replaces it. */
export const answerRequest = defineUseCase({
  event: 'answer-injured-request',
  permission: 'answer-injured',
  input: answeringSchema.safeExtend({ replaces: seenVersion, digest: z.string() }),
  condition: ({ replaces, releasesRestricted }) => ({ replaces, releasesRestricted }),
  async run(context, { replaces, digest, ...choices }) {
    const { today } = context;
    const whole = await readCase(context, await takeRequest(context, replaces.id));
    if (digest !== whole.digest) throw new Refusal('conflict', 'facts-changed');
    const [step] = stepsLeft(whole);
    if (step) throw new Refusal('conflict', `${step}-first`);

    return advanceCase(context, replaces, {
      answerGiven: composeAnswer(whole, { ...choices, issuedOn: today }),
      answeredOn: whole.request.answeredOn ?? today,
      releasesRestricted: whole.facts.isRestricted && choices.releasesRestricted,
    });
  },
});
