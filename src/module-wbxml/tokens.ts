import type { LanguageDefinition } from '../wbxml/languages/definition.ts';

/**
 * These numbers are in people's files. Never move, reuse or remove one: give a new name the next
 * free token of a list, or begin a new page. That is why the lists are not made from the schema.
 */
export const oboxml: LanguageDefinition = {
  id: 'oboxml',
  title: 'OboXML',
  formalId: '-//DRAFTWIRE//DTD OboXML 1.0//EN',
  roots: ['ObojoboDraftDoc'],
  pages: {
    // What most modules use, so that they seldom switch pages.
    0: {
      tags: `
        0x05 ObojoboDraftDoc Module Content Page Assessment QuestionBank Question MCAssessment
        MCChoice MCAnswer MCFeedback
        0x10 NumericAssessment NumericChoice NumericAnswer NumericFeedback Text Heading List Code
        Figure MathEquation ActionButton textGroup t p h1 h2
        0x20 h3 ul ol li pre hr img figure figcaption table tr th td b i a
        0x30 code latex sup sub triggers trigger actions action value solution units scoreActions
        scoreAction rubric mods mod`,
      attributes: `
        0x05 id title type align indent hangingIndent headingLevel start attempts review choose
        0x10 select collapsed chooseAll spacing width height url src alt size captionWidth numRows
        numCols header display latex
        0x20 label html sizing initialZoom autoload border fit controls videoId startTime endTime
        widgetEngine icon citation bodyStyle font
        0x30 fontSize lineHeight topEdge bottomEdge effect revealAnswer correctLabels
        incorrectLabels responseType shuffle score requirement answer end margin version
        0x45 passingAttemptScore passedResult failedResult unableToPassResult passedType failedType
        unableToPassType value level bulletStyle for
        0x50 from to attemptCondition reward href text correct ignoreLock message animateScroll
        fade preventScroll
        0x5C oboxml-comment oboxml-remark oboxml-blank-line oboxml-cdata oboxml-instruction
        oboxml-doctype
        0x62 score=0 score=100 indent=0 indent=1 indent=2 align=left align=center align=right
        hangingIndent=false headingLevel=1 headingLevel=2 responseType=pick-one
        responseType=pick-all type=default
        0x70 type=onClick type=nav:goto type=assessment:startAttempt href=https:// src=https://
        url=https://`,
      values: `
        0x85 true false unlimited never always no-attempts-remaining all sequential random
        random-unseen justify
        0x90 compact moderate generous ordered unordered media webpage default survey percent
        absolute edX:multipleChoiceQuestion attempt highest pass-fail onNavEnter
        0xA0 onNavExit onStartAttempt onEndAttempt onMount onUnmount nav:next nav:prev nav:lock
        nav:unlock nav:open nav:close nav:toggle nav:openExternalLink assessment:endAttempt
        viewer:alert viewer:scrollToTop
        0xB0 focus:component normal large medium small tiny custom image-width text-width fixed auto
        max-width scale scroll reload zoom
        0xC5 new-window none filled-box bordered-box card white-paper modern-paper
        light-yellow-paper dark-yellow-paper aged-paper modern-text-file
        0xD0 retro-text-file command-line term-white term-green term-orange term-c64 sans serif
        monospace times-new-roman georgia helvetica courier palatino smaller regular
        0xE0 larger fade jagged when-incorrect -multiple-correct exact range margin $attempt_score
        no-score $highest_attempt_score $last_attempt disc circle square decimal
        0xF0 decimal-leading-zero lower-alpha upper-alpha lower-roman upper-roman
        0xF5 callout-try-it callout-practice callout-do-this callout-example callout-hint bookmark`,
    },
    1: {
      tags: `
        0x05 Break Table HTML IFrame YouTube Materia Excerpt h4 h5 h6 thead
        0x10 tbody tfoot q del color br listStyles type indents indent objectives objective
        extension problem multiplechoiceresponse label
        0x20 description choicegroup choice choicehint demandhint`,
    },
    2: {
      tags: `
        0x05 ObojoboDraft.Modules.Module ObojoboDraft.Sections.Content
        ObojoboDraft.Sections.Assessment ObojoboDraft.Pages.Page ObojoboDraft.Chunks.ActionButton
        ObojoboDraft.Chunks.Break ObojoboDraft.Chunks.Code ObojoboDraft.Chunks.Excerpt
        ObojoboDraft.Chunks.Figure ObojoboDraft.Chunks.Heading ObojoboDraft.Chunks.HTML
        0x10 ObojoboDraft.Chunks.IFrame ObojoboDraft.Chunks.List ObojoboDraft.Chunks.Materia
        ObojoboDraft.Chunks.MathEquation ObojoboDraft.Chunks.MCAssessment
        ObojoboDraft.Chunks.NumericAssessment ObojoboDraft.Chunks.Question
        ObojoboDraft.Chunks.QuestionBank ObojoboDraft.Chunks.Table ObojoboDraft.Chunks.Text
        ObojoboDraft.Chunks.YouTube ObojoboDraft.Chunks.MCAssessment.MCAnswer
        ObojoboDraft.Chunks.MCAssessment.MCChoice ObojoboDraft.Chunks.MCAssessment.MCFeedback
        ObojoboDraft.Chunks.NumericAssessment.NumericAnswer
        ObojoboDraft.Chunks.NumericAssessment.NumericChoice
        0x20 ObojoboDraft.Chunks.NumericAssessment.NumericFeedback`,
    },
  },
};
