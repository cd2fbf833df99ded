import { create } from 'zustand';
import type { SharedModule } from '../../permalink/state.ts';

/** The module of the lesson link in the address bar. While there is one, it is all that the page shows. */
export const useLessonLink = create<{ readonly lesson: SharedModule | null }>(() => ({
  lesson: null,
}));
