// FROZEN: see dictionary.ts.

/** Filler with no meaning to keep: it is here for its common words and the ways they combine. */
export const PROSE = `
The first thing to know about a language is that the people who speak it do not all speak it in the
same way. Over the past few decades, a great deal of attention has been paid to the question of
whether or not such differences really matter, and the answer turns out to be more complicated than
anyone had expected. Suppose, for a moment, that you have been asked to translate a message for
someone you have never met. You would probably start by looking up the words that you don't already
know, and then try putting them together into something that makes sense. Unfortunately, that isn't
always enough. It's easy to forget how much we take for granted, and I think we've all had the
feeling that there's something wrong with a story even when we can't say exactly what it is. Of
course, you'll get better at it as you go along, but you're unlikely to get everything right the
first time. At this point it may be helpful to ask yourself what the writer was trying to tell us.
In the early years of the twentieth century, the majority of the population still lived in rural
villages and small towns, where they worked on farms that their parents and grandparents had owned.
By the middle of the following decade, thousands of families had moved to the cities in search of
jobs in the factories. New laws were passed to regulate wages and to limit the length of the working
day, but the leaders of the party refused to give up their authority, and conflict between the two
sides continued until after the Second World War. The king and his army were finally defeated in
battle; a treaty was signed, the colonies declared their independence, and a president was elected
by popular vote. Historians have long argued about the role played by the church, the courts and the
press. Some believed that the reforms went too far, while others felt that they did not go far
enough. Nevertheless, the period is widely regarded as a turning point, both in Britain and France
and in Africa, Asia, China and India. Artists and musicians, too, began to express their opinions.
All living things need a supply of energy in order to survive and reproduce. The energy is absorbed
by the leaves, converted into sugar, and transported to the roots, where it is either broken down or
kept for later use. Heat always flows from a warmer object to a cooler one, and it continues to do
so until they reach equilibrium. When a gas is heated it expands, becomes lighter than the
surrounding air, and rises; as it cools, the vapor condenses to form clouds, and eventually falls as
rain or snow. The mass of a solid is conserved, regardless of its motion. The greater the force
applied to it, the more rapidly it will accelerate, provided that friction can be ignored. A
solution is a mixture in which one substance is dissolved in another. An acid reacts with a base, and
the bonds that hold the nucleus together are much stronger than those between neighboring layers.
The heart pumps nutrients to the tissues and organs, and the nervous system carries signals to and
from the rest of the body. Each generation inherits its traits from the one before, so that those
best adapted to their habitat are more likely to leave offspring. The risk of infection is reduced.
To find the area of a rectangle, multiply its base by its height. Let x be the unknown quantity, and
substitute it into the original equation. Simplify the left-hand side, collect the terms, and round
your answer to the nearest integer. The sum of the angles is always the same, and the ratio of the
circumference to the diameter (twice the radius) does not depend on the scale. The derivative of a
function tells us how quickly its output changes with respect to its input, whereas the integral
corresponds to the area under the curve on a given interval. A vector has both a magnitude and a
direction; a matrix is arranged in rows and columns. If the two lines are parallel, they have no
point in common. It follows that the statement is true if and only if the remainder is equal to
zero. We can check the calculation by plotting the values on the x-axis, as shown in the figure
above. The mean is sensitive to outliers, so a survey should report the margin of error and the
confidence interval as well. A larger sample reduces the variation, but it cannot correct for bias.
A program is a list of instructions that are executed one after another. Each variable is assigned a
value of a particular type, such as a string, an array or a dictionary, and can be passed as a
parameter when a method is called. The loop runs as long as the condition holds; otherwise an
exception is raised and an error message is printed on the screen. By default, the file is saved in
the current directory, unless you specify a different path on the command line. Users are not
allowed to modify or delete the contents without permission. The server receives a request from the
client, checks the address and the password, and sends back the corresponding page. The details of
the implementation are hidden behind an interface, which makes the code easier to read, test and
extend. Install the package, select the item from the menu, and follow the link to download a copy.
You may distribute it freely under the terms of the license, as long as the copyright notice is kept.
Before you start writing, take a few minutes to think about who your readers are and what they
already understand. A strong introduction states the main idea clearly, and each of the paragraphs
that follow should develop a single point, supported by specific examples. Whenever you quote,
paraphrase or summarize somebody else's work, you must give credit to the original author, including
the title, the date of publication and the page numbers. Ask whether the information is up to date,
whether it has been reviewed by experts in the field, and whether it could be misleading. It is
often a good idea to read your draft aloud, paying close attention to grammar, spelling and
punctuation: does the verb agree with the noun? If you have any questions about the assignment,
please contact your instructor, who will be happy to give you feedback. Learners who set themselves
realistic goals, and who spend a little time studying every week, tend to do better on the final
exam than those who wait until the last minute. Discuss the exercise with the rest of your class.
When the price of a good goes up, buyers are willing to purchase less of it, while firms have an
incentive to offer more goods and services for sale. In the long run, competition drives profits
down. Banks lend capital to businesses, and governments collect taxes in order to pay for their
policies, although inflation and unemployment are difficult to control. Managers have to weigh the
costs against the revenue, plan a budget, and make certain that every member of the team knows what
is expected of them. A contract is a legal agreement between two or more parties, each of whom has a
duty to act fairly. Ethical standards exist to protect the safety and privacy of the people
concerned, particularly in an emergency. Our attitudes and beliefs are shaped by the friends we
choose, by the media, and by the groups to which we belong, often without our being aware of it.
Stress, anxiety and lack of sleep can have a serious effect on a person's mental and physical
well-being. Older adults, for instance, respond differently from younger ones, and men from women.
There are two main reasons for this. The first is that it would take far too long to deal with every
possible case; the second, and perhaps the more surprising, is that we do not actually need to. As
we have seen, what looks like a single event is usually made up of a number of smaller ones, each of
which can be treated separately. In general, the more you know about one of them, the less you have
to guess about the others. That is why it is so useful to be able to tell them apart. In most cases
this will not cause any trouble, but there are times when it does, and it is worth knowing what to
do about it. One way to think of it is as a kind of map: it leaves out almost everything, and yet it
shows you how to get from one place to another. In contrast, a photograph shows all there is to see.
Similarly, we might say that neither of them is better than the other, since they were never meant
to serve the same purpose. In fact, they are closely related. Furthermore, no matter how hard we
try, there will always be some uncertainty. Thus the only thing that can be done is to describe it
as precisely as possible, so that anyone who comes after us has a chance of finding out for
themselves. She said that he had gone home, and that nobody knew where he was or when he would come
back. They told him what had happened, but he did not seem to hear. We had just started walking down
the road when I saw her standing at the front door with a book in her hand, waiting for the others.
Here are some of the things that you might want to look for, along with a brief note on what each of
them means and how it works. Additionally, you should now be in a position to put it into practice.
`;
