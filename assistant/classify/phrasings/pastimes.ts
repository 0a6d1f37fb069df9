export const pastimes = {
  media: `
    play some jazz | skip this song | what song is this | turn the volume up | add this track to my playlist
    create a workout playlist | pause the music | play the next podcast episode | resume my audiobook | mute
    put on the radio | who sings this | recommend a movie | what's on TV tonight | shuffle my favourites
    when does the new season come out | what's the latest album by Adele | new film releases this week
    I love this song | let's play a game | summarize the plot of Hamlet | what concerts are on near me
    delete this playlist | stop playing | play my running playlist | next track | go back to the previous song
    who's this by | louder | turn it down a bit | put on some Beatles | tune in to 101.5 FM | play the latest episode
    continue reading my book | repeat this song | save this song to my favourites | I don't like this music
    rate this five stars | what's playing at the cinema | find me a good thriller | start a game of chess
    play trivia with me | what's on the radio | list my playlists | who starred in Titanic`,
  devices: `
    wake me at quarter to six | wake me in twenty minutes | get me up at seven tomorrow | I need a wake up call at five
    alarm for 6:15 please | make my alarm louder | turn the screen brightness down | connect to my headphones
    show me photos of the beach | close this app | quit the game | sum up the football match for me
    wake me up at six | set an alarm for the morning | turn off my alarm | which alarms are on
    set a timer for ten minutes | start a stopwatch | how long is left on the timer | find my phone | call my mother
    text Jess that I'm running late | read my new emails | send an email to my landlord | reply to that email
    what's Paul's phone number | add a new contact | take a selfie | turn on Bluetooth | pair with my phone
    how much battery do I have | update my phone | restore factory settings | reset my wifi password | open Spotify
    my printer won't work | delete my photos | close all my browser tabs | check my inbox | do I have any voicemail
    post this picture on Instagram | tweet a complaint to the airline | what's trending on Twitter
    delete my Facebook | speak more slowly | change your voice | switch to Spanish | talk in a whisper
    I'm going to call you Bob | set an alarm for 6:30 tomorrow | what alarms do I have | delete my 7am alarm
    change my wake up time | I need to be up at five | countdown five minutes | stop the timer | ring my phone
    I can't find my mobile | dial the dentist | phone Dad | send a text to Mike | message my wife that I'm on my way
    any new emails from Anna | write an email to my brother about dinner | check my mail | what's Sue's address
    save this email address to contacts | show my contact list | forward that email | tweet that the service was awful
    post a status on Facebook | what's new on my Instagram feed | did anyone like my photo
    complain to the company on Twitter | connect to my speaker | unpair my phone | take a screenshot | open the camera
    talk faster | use a British accent | change your language to German | use a male voice
    reset yourself to factory defaults | change your name to Max | call me Captain | my name is Jordan
    what's my name | stop whispering | be quiet`,
  weather: `
    what's the weather like | will it rain tomorrow | do I need a jacket today | forecast for this weekend
    how hot is it outside | when is sunset | is it snowing in Oslo | what's the pollen count
    any storms coming this week | what's the temperature in Madrid right now | how windy will it be on Friday
    when is the next full moon | how cold is it going to get tonight | is it sunny in Miami | weather for Tuesday
    should I bring an umbrella | what's the humidity | will there be snow next week | what's it like outside
    ten day forecast | is it good beach weather tomorrow | what time does the sun come up
    how warm will it be this afternoon | is a hurricane coming | today's high and low | what's the air quality`,
  news: `
    what's in the news today | read me the headlines | who won the game last night | what's the football score
    when do the Lakers play next | what's happening in the world | who is leading in the polls
    latest on the election | give me an update on the wildfires | who went first in the NFL draft
    show the league table | any celebrity gossip | what's my horoscope | what were the lottery numbers
    what events are happening in town | when is the World Cup | what's the latest from the BBC | any breaking news
    catch me up on world politics | top stories this morning | what happened in parliament today | did the Yankees win
    who's playing tonight | what's going on in my city this weekend | tell me the tech news
    what did the president say | updates on the war | alert me to news about climate | how did the race finish
    who won the Oscar | are there any festivals nearby | what's trending in the world | when does the match start`,
  knowledge: `
    what is the capital of Peru | how tall is Mount Everest | who wrote Moby Dick | when did World War Two end
    why is the sky blue | how far away is the sun | tell me about the Roman empire | how do vaccines work
    what does ubiquitous mean | how do you spell necessary | how do you say thank you in French
    translate this to German | what's 15 percent of 80 | square root of 144 | what is 12 times 9 | add 35 and 48
    convert 5 miles to kilometres | who is the president of Brazil | how old is Tom Hanks | what do pandas eat
    what was the Manhattan Project | how many people live in Canada | explain quantum physics
    look up the history of jazz | search the web for cat videos | what's the difference between a frog and a toad
    which planet is the biggest | who invented the telephone | find a synonym for happy | list the countries of Africa
    define inflation | can dogs eat grapes | how deep is the Pacific | who painted the Mona Lisa | where is Madagascar
    what language do they speak in Iran | when was Einstein born | who is Taylor Swift married to
    how does a jet engine work | what causes earthquakes | what's the definition of irony | meaning of the word candid
    spell restaurant | how many letters in Mississippi | what's dog in Spanish
    how would I say good morning in Italian | what's 300 divided by 7 | solve 2x plus 3 equals 9
    how many ounces in a pound | tell me about black holes | describe a giraffe | give me facts about the moon
    what's the longest river | how many bones are in the body | why do cats purr | what is the speed of light
    history of the Olympics | how much does an elephant weigh | what year did the Berlin Wall fall
    who discovered penicillin | what is a hedge fund | which country has the most islands | how are rainbows formed
    what's the population of Tokyo | google the tallest building`,
  chat: `
    which animal would you be | what superpower would you pick | what's your favourite season | would you rather fly or be invisible
    if you were a pizza topping which one | do you dream | can you sing me something | tell me a riddle | pay me a compliment
    what do you do for fun | do you have any pets | are you ticklish | what is the meaning of life | flip a coin | roll two dice
    tell me a joke | say something funny | give me a fun fact | flip a coin | roll a die | sing me a song
    what's the meaning of life | do you have any pets | what's your favourite colour | what are your hobbies
    how old are you | do you believe in ghosts | will you marry me | I'm bored | I feel sad today | tell me a story
    write a poem about the sea | write my history essay | draft a wedding speech | write a cover letter
    write a Python function to sort a list | draw a picture of a horse | pick a random number | asdf qwerty
    blah blah | my cat is asleep on the sofa | I had a sandwich for lunch | do you like football
    who's your favourite comedian | make me laugh | know any good puns | tell me something interesting
    heads or tails | throw two dice | why are we here | do you like cats or dogs | what do you do for fun
    when's your birthday | where do you live | where were you born | what's your favourite food | do you dream
    do you love me | I had a terrible day | I'm so tired | it's a lovely evening | you're stupid | that's hilarious
    write a haiku | recite a limerick | give me a riddle | inspire me with a quote | maybe | I'm not sure
    that's true | that is incorrect | lorem ipsum dolor | hmm | lol | bananas | my neighbour bought a boat
    the kids are at school | I like trains | who would win, a bear or a lion | are you married
    what do you think of politics | you know, the thing from earlier | do the thing we did before
    sort out that thing from the other day | the usual thing from last time`,
  life: `
    how many push ups should a beginner manage | how long should I nap | how much water should I drink a day
    how do I get a stain out of wool | what should I get my sister for her birthday | how do I keep basil alive
    help me write a wedding toast | how do I stop snoring | what stretches help a sore back | how often should I wash jeans
    when should I plant tulips | how do I teach a dog to sit | what should I wear to a funeral | how do I tie a bow tie
    I have a headache, what should I take | what are the symptoms of flu | how can I sleep better | log my run
    how many steps did I walk today | give me a workout for my back | how do I lose weight | find a doctor near me
    refill my prescription | cancel my gym membership | how do I renew a driving licence | how do I train a puppy
    what should I wear to a wedding | how do I tie a tie | file for divorce | how do I register to vote
    find me a new job | how much is my house worth | help with my maths homework | teach me to play guitar
    I forgot my password | how do I ask someone out | report a pothole to the council | what should I name my baby
    assign seats for the wedding | undo a knot | when do babies reach their first milestones | how do I forget my ex
    how do I get rid of a cold | is ibuprofen safe with alcohol | what's my heart rate | how much water should I drink
    best exercises for abs | how do I meditate | why is my dog limping | how do I get a passport | where do I vote
    how do I write a CV | what colleges should I apply to | how do I remove a tick | how do I get my toddler to sleep
    what's a good hobby | how do I knit a scarf | find me a lawyer | how much should I tip | what size shoe am I
    dating advice | is it legal to park here | when does school start | how do I apologise to a friend
    what's the best shampoo | check my blood pressure | how long do tortoises live | sell my old bike
    I need a haircut, who's good | what time does the library open`,
  computing: `
    how do I install Python | write a SQL query for duplicates | explain recursion
    what's the difference between TCP and UDP | fix this regex | how do I exit vim | why is my laptop slow
    my wifi keeps dropping | how do I clear my cache | restart the server | deploy to production | ssh into the box
    run the unit tests | convert this JSON to YAML | make a pivot table in Excel | what is Kubernetes
    generate an image of a sunset | best antivirus | format my hard drive | how do I take a screenshot on a Mac
    recover my Gmail password | update Windows | build me a website | what is machine learning
    free up storage on my phone | how do I block a number | scan this QR code | print this page`,
  lookalikes: `
    ideas for a school art project | a weekend woodworking project for beginners | cheap craft projects for toddlers
    what was the Manhattan Project | how do I project my voice on stage | how do I hook up a projector
    developmental milestones for a toddler | who built the first milestones on old roads | how do I get better at pull ups
    what are good push and pull exercises | when does the new album release | what movies are released this month
    how do I release a stuck zip | how much is a parking ticket | buy two tickets for the concert | contest a speeding ticket
    how do I get rid of bed bugs | what kind of bug has red wings | is there a stomach bug going round
    book a stand up comedy night | how do I stand up on a surfboard | where do I file my tax return | file my nails or clip them
    what time does the pharmacy close | how close is the nearest station | when will the museum reopen
    read the nutrition label on this cereal | what record label signed them | who won the draft lottery | stop a draft under the door
    assign seats for the wedding | link my bank account to the wallet | archive footage of the moon landing
    what's the status of my parcel | report my card stolen | report a pothole | follow that band on social media
    what is the schedule for the number 9 bus | what is the vaccination schedule for puppies | summarize the plot of Hamlet
    undo a knot in a necklace | teach me to juggle | how do I forget an ex | search for cheap hotels in Rome
    ideas for a woodworking project | what is a good school project on volcanoes | tell me about the Gutenberg project
    what is project finance | start a garden | what makes a good manager | explain agile to a child
    explain how compilers work | when is the new iPhone released | release date of the next Marvel film
    how do I release a stuck zip | what version of Android is newest | how do I kill ants | what bug has red wings
    I have a stomach bug | treat a bug bite | how do I open a jar | how do I close a bank account
    how do I open a zip file on Windows | how do I delete a branch in git | how do I revert a commit
    how do I undo in Photoshop | how do I rename a column in pandas | how do I merge two PDFs
    how do I archive emails in Outlook | how do I delete my Instagram | how do I cancel a cheque
    how do I schedule a post on TikTok | how do I link my Xbox | how do I label jam jars | how do I attach a trailer
    how do I file my nails | how do I restore my iPhone | how do I assign a variable in Rust
    how do I create a website | how do I search a linked list | how do I import a module | how do I set up a tent
    how do I make friends | how do I remember names | what to do with my spare time | fun things to do on a day off
    is parking free on Sunday | free games for kids | I went hiking on Saturday | we had pizza on Friday
    I slept badly last night | Fridays are the best | I love mornings | I keep forgetting where I put my keys
    tips for a better memory | how does a hospital emergency room work | what is a stand-up comedian
    best standup specials | how does the Mayan calendar work | when is Christmas | how many days are in a leap year
    who has priority at a roundabout | price of a speeding ticket | buy a lottery ticket | the latest issue of Vogue
    what are the big issues in the election | what's on channel 4 | how wide is the English Channel
    history of Rome in brief | summarize the French Revolution | analyze this poem | analyze my dream
    what's my relationship status | status of the metro | follow Nasa on Twitter | assign homework to my class
    comment on her photo | teach me Spanish | learn to juggle | what is hot in fashion | I miss my family
    who did Germany meet in the final | schedule a grocery delivery | schedule a taxi | NBA schedule
    list of US presidents | show me pictures of puppies | find my car keys | give me a report on the surf`,
};
