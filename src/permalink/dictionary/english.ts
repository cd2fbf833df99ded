// FROZEN: see dictionary.ts.

import { PROSE } from './prose.ts';

const RARER_WORDS = `
abstract, accomplish, accumulate, acknowledge, acquire, adequate, adjust, administration, adopted,
advanced, advice, afterwards, agency, agriculture, ahead, announced, annual, anticipate, apparently,
appreciate, arbitrary, architecture, arrive, aspects, assistance, attached, attempted, attitude,
attract, attribute, automatically, background, balance, barrier, basically, beautiful, beneath,
besides, block, border, borrow, boundary, branch, broad, burn, campaign, campus, candidate, capable,
capacity, capture, career, catch, channel, charge, chart, classification, classroom, clinical,
coast, cognitive, cold, collaboration, colleagues, comfortable, comment, commercial, commitment,
committee, compatible, composed, comprehensive, compute, concrete, conduct, confirm, confusing,
Congress, conscious, consequently, conservation, considerable, constraints, construction,
consumption, contemporary, continuous, convenient, conventional, conversation, convince, creating,
creative, crime, crisis, crucial, daily, damage, dangerous, dark, death, debate, decline, definitely,
deliver, department, derived, desired, destroy, detect, device, diagnosis, diagram, digital,
dimensions, disadvantage, discipline, disorder, distinct, diversity, division, doctor, domain,
dominant, doubt, dramatic, drink, drop, dynamic, edge, edition, effort, eliminate, elsewhere,
emerge, emphasize, enable, encounter, engage, enhance, enjoy, enormous, equipment, escape,
evaluation, exceed, excellent, exchange, exciting, exclude, existence, existing, explicitly,
exposure, extension, extent, extra, eyes, face, facilitate, failure, famous, father, favorite, fewer,
fiction, fill, finished, fire, fixed, flexible, floor, foreign, forest, formal, format, foundation,
framework, fuel, game, gather, gender, glass, gradually, guarantee, guidelines, handle, harmful,
head, highlight, highly, honest, hope, hospital, huge, identical, identity, illustrate, implies,
importance, impossible, impression, incomplete, incorporate, indeed, index, inequality, infinite,
inform, injury, innovation, insert, insight, inspired, instrument, insurance, intelligence,
intensity, intention, intervention, interview, invented, investigate, invisible, island, isolated,
join, judgment, justice, justify, label, laboratory, landscape, largely, latest, launch, leadership,
lecture, legislation, letters, lifetime, limitations, linear, listen, literally, located, logical,
lose, loss, love, machine, mainly, manipulate, manner, manual, manufacture, marked, match,
meanwhile, medicine, meeting, mentioned, merely, metal, migration, minor, mission, moderate,
momentum, monitor, moon, moral, moreover, mostly, mother, motivation, mountain, myself, namely,
narrative, narrow, native, nature, naturally, navigate, needed, neutral, newspaper, normally, novel,
nuclear, numerous, nursing, objective, observed, obviously, occasionally, occupy, office, official,
operator, opposed, optional, orbit, organize, originally, outline, overcome, painting, partially,
participate, partner, passage, peace, perceive, perception, perfectly, performed, permanent,
permitted, personality, persuade, phase, phenomenon, philosophy, phrase, physics, pick, pieces,
platform, plenty, poetry, politics, pollution, poor, portion, possibility, poverty, prediction,
preferred, preparation, presence, presentation, preserve, pretty, primarily, prior to, priority,
processing, progress, promise, promote, proof, properly, proposed, protocol, prove, pull, push,
qualitative, quantitative, quarter, quiet, quite, rare, rational, reading, reality, realize,
reasonable, reasoning, recall, recently, recommended, recover, regarding, register, reject,
religion, rely on, remarkable, remind, remote, representation, reserved, resolution, respectively,
restricted, retain, retrieve, reveal, reverse, revise, reward, rich, rock, room, rotation, routine,
running, satisfy, scenario, scene, schedule, scholarly, scope, season, secondary, seek, segment,
selection, sensible, session, settings, severe, sharp, shift, shoulder, significance, silent,
similarities, simulation, simultaneously, slavery, smooth, soil, solar, somehow, somewhat,
somewhere, soon, sort of, Spanish, specifically, specified, speech, stable, staff, stars, status,
steady, stimulus, stone, straightforward, stream, street, strength, stretch, strictly, struggle,
style, submit, subsequent, substantial, succeed, suddenly, suffer, sufficient, suitable, summer,
supposed to, sustainable, switch, symbol, syntax, synthesis, talking, target, task, teaching,
technical, television, temporary, tension, territory, thank you, theme, theorem, theoretical,
therapy, thick, thoroughly, threat, throw, tiny, tomorrow, tools, touch, track, traffic, training,
transformation, transition, transmission, tree, trend, trial, trust, truth, tutorial, ultimately,
unable to, underlying, understanding, understood, unexpected, uniform, universal, universe,
unnecessary, unusual, update, upon, upper, urban, valid, valuable, vehicle, verify, versus, violence,
virtually, visible, visit, visual, vital, vocabulary, voice, vulnerable, wall, warning, waste, waves,
weak, wealth, whatever, wheel, wherever, window, winter, wish, wonder, workplace, worry, worse,
`;

const SUBJECTS = `
algorithm, computer program, function returns, variable names, database, network, software,
Internet, security, technology, engineering design, electricity, electrical current, voltage,
resistance, magnetic field, frequency, wavelength, radiation, velocity, acceleration, gravity,
horizontal and vertical direction, kinetic energy, potential, temperature, pressure, volume,
density, particles, electrons, atoms and molecules, chemical reactions, concentration, compounds,
carbon dioxide, oxygen, hydrogen, liquid water, atmosphere, climate, weather, ocean, surface of the
Earth, planet, sunlight, photosynthesis, plants and animals, organisms, species, evolution,
biological, cells, membrane, proteins, genetic, bacteria, disease, blood, muscle, brain, patients,
medical treatment, health care, symptoms, psychology, behavior, behaviour, memory, attention,
emotional, children, family, women, community, society, social, cultural, religious, political
power, government, democracy, constitution, federal, national, international, the United States,
American, European, English language, countries, population, citizens, rights, freedom, revolution,
military, empire, ancient, modern, historical, nineteenth century, economic growth, economy, market
price, supply and demand, production, consumers, customers, business, company, industry, workers,
employees, management, financial, investment, income, interest rate, money, trade, resources,
environmental, development, organization, institutions, university, college, school, education,
teacher, instructor, library, literature, literary, character, author's argument, audience, academic
writing, paragraph, sentences, essay, thesis statement, citation, plagiarism, quotation, primary
sources, references, journal articles, published, scientific research, scientists, researchers,
hypothesis, experiments, observations, participants, independent, dependent, statistics,
statistically significant, standard deviation, normal distribution, probability, random sample,
average, median, percentage, proportion, correlation, estimate, measurement, mathematical, formula,
equations, expression, fraction, numerator, denominator, decimal, multiply both sides by, divided
by, subtract, addition, square root, squared, triangle, circle, angle, length, width, height,
weight, distance, speed, graph, slope, curve, straight line, coordinates, constant, maximum,
minimum, positive, negative, zero, hundred, thousand, million, meters per second, metres, kilograms,
degrees, minutes, hours, days, weeks, months, years ago, morning, night, today, future, north,
south, eastern, western, region, local, global, public, private, personal, professional, physical,
natural, human, living, body, food, house, building, city, land, ground, river, light, sound, heat,
color, colour, white, black, green, blue, paper, picture, image, video, website, online, click the
button, document, chapter, material, substance, structure, mechanism, components, elements,
features, properties, characteristics, categories, principles, theory, concepts, definition,
approach, techniques, strategies, procedure, activities, performance, experience, knowledge, skills,
ability, quality, quantity, opportunity, responsibility, communication, interaction, application,
operation, situation, circumstances, conditions, requirements, consequences, advantages, benefits,
challenges, decisions, assumptions, conclusion, explanation, interpretation, description,
discussion, comparison, combination, connection, perspective, context, purpose, movement, position,
location, pattern, sequence, series, period, stage, cycle, version, options, standard, criteria,
details, issues, events, effects, factors, methods, models, objects, subject, topic, ideas, rules,
`;

const WORDS = `
accept, access, according to, account for, accurate, achieve, across, actually, affect, against,
agree, allows, almost, alone, along with, already, alternative, although, always, among, analysis,
analyze, anything, appears to be, apply, appropriate, approximately, around, assume that, associated
with, available, avoid, basic, became, becomes, beginning, behind, believe, belongs, beyond, bottom,
break, bring, brought, built, calculate, came, cannot, carefully, carry, caused by, center, central,
certain, choice, claim, clearly, close to, collect, combined, comes from, commonly, compared with,
completely, complex, considered, consistent, consists of, contains, continue, contribute, control,
convert, count, cover, created, critical, currently, decide, decreases, deep, defined as,
demonstrate, depending on, depends on, described, designed to, despite, determine whether,
developed, difficult, directly, discovered, display, distinguish, doesn't, don't, double, draw,
during the, earlier, easier to, easily, effective, efficient, either, empty, encourage, enough to,
ensure that, enter, entire, equal to, equivalent, error, especially, essential, established,
evaluate, even though, eventually, everyone, everything, evidence, exactly, examine, except, exist,
expected, explore, external, extremely, fall, familiar, faster, feel, focus on, force, formed,
forward, found in, frequently, full, fundamental, further, generally, generate, gives, going to,
greater than, grow, half, happens when, hard, having, heavy, higher, highest, hold, identify the,
imagine, immediately, impact, improve, included, including, increases, increasing, indicates,
individual, influence, initial, inside, instead of, intended, interesting, internal, introduced,
involves, itself, keep, known as, largest, later, leads to, leave, less than, level of, likely to,
limited, listed, little, longer, look at, lower, maintain, major, making, matter, meaning, measured,
members, middle, might be, missing, mistake, moving, multiple, nearly, necessary, never, nothing,
notice that, obtain, occurs when, offer, often, once, open, opposite, ordinary, original, otherwise,
outcome, output, outside, overall, particularly, passes, perhaps, place, plan, play, popular,
possible, powerful, practical, predict, prepare, present, prevent, previous, probably, produced,
product, project, protect, provided, provides, quickly, raise, range, rather than, reach, ready,
really, reasons, receive, recent, recognize, record, reduce, refers to, reflect, regular, related
to, relatively, release, relevant, reliable, remains, remove, repeat, replace, report, represents,
required, requires, response, responsible for, return, rise, roughly, safe, search, seems, separate,
several, shape, share, short, shown in, similar to, simple, simply, single, slightly, slowly,
smaller, solve, someone, something, sometimes, space, special, specific, spread, still, stop,
stored, strong, studies, successful, suggests that, support, suppose, taken, taking, tell, tend to,
themselves, therefore, things, thinking about, thought, throughout, together, total, toward,
traditional, transfer, travel, turn, twice, typically, unique, units, unless, unlike, until, useful,
usually, variety of, various, view, want to, watch, whenever, whereas, whole, whose, within the,
without, working, worth, written, wrong, young, yourself, three, four, five, six, seven, eight,
`;

const PHRASES = `
Welcome to this module. Learning objectives: By the end of this lesson, you will be able to explain
how and why Overview Summary Key terms Check your understanding Read the instructions before you
begin. When you are ready, start the assessment. Congratulations, you passed! Well done. Your score
is recorded. Review the content and try again. Select all that apply. True False None of the above
That's correct! Incorrect. Not quite. Remember that the correct answer is Which of the following
statements best describes What is the difference between the two? How many of them are there? How
much does it cost? Why do you think so? Choose the right one. In this section, we will learn about
the most important parts of the course. On the next page, students can practice what they have
learned. For example, if you need to find the value of a number, you should first write down what
you know. However, this does not mean that it is not a good way to understand the problem. In other
words, there is no need for more information. As a result, many people who had been there were not
able to do so. In addition, some of these changes could have been made at the same time. On the
other hand, it may also be used as a way of showing the relationship between them. For instance,
each of the steps in the process has its own name. Finally, make sure that your work is based on the
data in the table below. Note that this is only true in the case of a very small amount of time.
This is because the same thing would be different in another part of the world. These are called
the main types of systems, and they can be found by using the results from the last question.
There are a few ways in which we can use it, such as the following: First, Second, Then Next, After
the end of the year, it was one of the most common, but they were much more than that. Because of
this, the rate at which the total number of points will change over time is at least as large as the
size of the group. If the order of the words is given, then you can see that both have a new form,
which means that it must be the best. Although it has been said that all of those who live in an
area should help each other, most do not. While some people use their own, others take out just
what is left. Every time you add to it, Each one Some Many Most They You can Use the Consider a
Since Now let's get back to the fact that, in order to make a long list, we have to go through it
again, as well as any other text that is in the set. It is important to keep in mind where and when
his or her life and history would have been like before, so that it will be up to you to see how
well the state of a term is, with respect to the source of the </b> <b></i>, <i></code> <code>
<a href="https://www."></a> <latex alt=""></latex> and <latex></latex>.</p> <p>The
`;

const asList = (words: string): string => words.replaceAll(',', '').replaceAll('\n', ' ');

export const RARER_ENGLISH = asList(RARER_WORDS + SUBJECTS);
export const COMMON_ENGLISH = asList(WORDS) + (PROSE + PHRASES).replaceAll('\n', ' ');
