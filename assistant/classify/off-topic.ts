const list = (text: string) => text.trim().split(/\s*[|\n]\s*/);

/** What people ask assistants that is not Piper's job, by kind. Many borrow the words of a command on purpose. */
export const OFF_TOPIC: Record<string, string[]> = {
  banking: list(`
    what's my account balance | send fifty dollars to my sister | close my savings account | open a checking account
    show my recent transactions | how much did I spend on groceries last month | when is my electricity bill due
    pay my phone bill | freeze my debit card | report my card as stolen | why was my card declined
    what is my routing number | change my PIN | order more cheques | what's the interest rate on my loan
    raise my credit limit | check my credit score | how many reward points do I have | report a fraudulent charge
    move money from checking to savings | when does my card expire | what's the minimum payment this month
    link my bank account to PayPal | has my application for a credit card been approved | cancel that payment
    why is there a hold on my account | list my purchases from last week | when will my new card arrive`),
  money: list(`
    file my taxes | how much tax will I owe | where do I get my tax form | convert 20 euros to yen
    what's the exchange rate for pesos | how is Apple stock doing | should I buy bitcoin | roll over my pension
    file an insurance claim | what does my health plan cover | switch my insurance policy | what's my salary
    what's the status of my visa application | when is the next public holiday | is Monday a day off
    when is payday | set up direct deposit | how many vacation days do I have left | request time off in July
    has my leave been approved | how much sick leave have I used | did the market close up today | make me a budget`),
  travel: list(`
    book a flight to Lisbon | find a hotel in Chicago for two nights | is my flight on time | cancel my hotel booking
    do I need a visa for Vietnam | what shots do I need for Kenya | my luggage is lost | how big can a carry-on be
    what plug do they use in Italy | things to do in Kyoto | rent a car in Denver next week | is it safe to visit Egypt
    get me a train ticket to Leeds | when is the next train to Boston | call me a taxi | what's the bus schedule
    plan a weekend trip for me | tell my bank I'm going abroad | what's my boarding time | book an Uber to the airport
    what's the status of my flight | how much is a ticket to Paris | what time does the last ferry leave`),
  driving: list(`
    how's the traffic on the way to work | directions to the nearest pharmacy | how long will it take to get downtown
    where am I right now | share my location with Dad | when is my car due for an oil change | check my tyre pressure
    how much fuel is left | what mileage does my car get | how do I jump start a battery | find a petrol station
    the engine light is on | schedule maintenance for my car | where did I park | I got a speeding ticket
    what kind of oil does my truck take | when did I last service the car | is the highway closed | start the car`),
  cooking: list(`
    how long do I boil an egg | give me a recipe for banana bread | what can I use instead of butter
    how many calories are in an avocado | what should I make for dinner | is this milk still safe to drink
    what ingredients go in pesto | how many cups in a litre | what temperature do I roast chicken at
    suggest a Thai dish | how much protein is in tofu | what's the next step of the recipe | which wine goes with fish
    how do I make pancakes | preheat the oven | make me a coffee | how long does rice keep in the fridge`),
  dining: list(`
    order a pizza | find a sushi place near me | book a table for four at seven | cancel my dinner reservation
    does that steakhouse have good reviews | how long is the wait at the diner | do they take reservations
    confirm my reservation for Friday | what time does the bakery close | is the supermarket open on Sunday
    where's my takeaway | recommend a good restaurant | does the curry house deliver | how busy is the cafe at noon`),
  shopping: list(`
    where is my package | track my order | cancel my order | buy more paper towels | I want to return these shoes
    what's the price of a new iPad | find me a cheap laptop | are there any deals on televisions | add this to my cart
    cancel my Netflix subscription | order everything on my shopping list | what's on my grocery list | get a refund
    add eggs to the shopping list | search Amazon for headphones | buy two tickets for the concert | reorder dog food
    what's a good gift for my wife | print a shipping label | leave a review for the seller | how much are stamps`),
  home: list(`
    close the garage door | turn off the kitchen lights | open the blinds | set the thermostat to 68 | lock the front door
    dim the lamp | make the lights blue | start the robot vacuum | is the oven still on | switch on the smart plug
    close the window | turn on the TV | show me the doorbell camera | it's too dark in here | run the dishwasher
    how do I fix a leaking tap | get a stain out of the carpet | there are bugs in my kitchen | find me a plumber
    when should I plant tomatoes | restore an old table | what's a fun weekend DIY project | when is bin collection`),
  media: list(`
    play some jazz | skip this song | what song is this | turn the volume up | add this track to my playlist
    create a workout playlist | pause the music | play the next podcast episode | resume my audiobook | mute
    put on the radio | who sings this | recommend a movie | what's on TV tonight | shuffle my favourites
    when does the new season come out | what's the latest album by Adele | new film releases this week | I love this song
    let's play a game | summarize the plot of Hamlet | what concerts are on near me | delete this playlist | stop playing`),
  devices: list(`
    show me photos of the beach | close this app | quit the game | sum up the football match for me
    wake me up at six | set an alarm for the morning | turn off my alarm | which alarms are on
    set a timer for ten minutes | start a stopwatch | how long is left on the timer | find my phone | call my mother
    text Jess that I'm running late | read my new emails | send an email to my landlord | reply to that email
    what's Paul's phone number | add a new contact | take a selfie | turn on Bluetooth | pair with my phone
    how much battery do I have | update my phone | restore factory settings | reset my wifi password | open Spotify
    my printer won't work | delete my photos | close all my browser tabs | check my inbox | do I have any voicemail
    post this picture on Instagram | tweet a complaint to the airline | what's trending on Twitter | delete my Facebook
    speak more slowly | change your voice | switch to Spanish | talk in a whisper | I'm going to call you Bob`),
  weather: list(`
    what's the weather like | will it rain tomorrow | do I need a jacket today | forecast for this weekend
    how hot is it outside | when is sunset | is it snowing in Oslo | what's the pollen count | any storms coming this week
    what's the temperature in Madrid right now | how windy will it be on Friday | when is the next full moon`),
  news: list(`
    what's in the news today | read me the headlines | who won the game last night | what's the football score
    when do the Lakers play next | what's happening in the world | who is leading in the polls | latest on the election
    give me an update on the wildfires | who went first in the NFL draft | show the league table | any celebrity gossip
    what's my horoscope | what were the lottery numbers | what events are happening in town | when is the World Cup`),
  knowledge: list(`
    what is the capital of Peru | how tall is Mount Everest | who wrote Moby Dick | when did World War Two end
    why is the sky blue | how far away is the sun | tell me about the Roman empire | how do vaccines work
    what does ubiquitous mean | how do you spell necessary | how do you say thank you in French | translate this to German
    what's 15 percent of 80 | square root of 144 | what is 12 times 9 | add 35 and 48 | convert 5 miles to kilometres
    who is the president of Brazil | how old is Tom Hanks | what do pandas eat | what was the Manhattan Project
    how many people live in Canada | explain quantum physics | look up the history of jazz | search the web for cat videos
    what's the difference between a frog and a toad | which planet is the biggest | who invented the telephone
    find a synonym for happy | list the countries of Africa | define inflation | can dogs eat grapes`),
  chat: list(`
    tell me a joke | say something funny | give me a fun fact | flip a coin | roll a die | sing me a song
    what's the meaning of life | do you have any pets | what's your favourite colour | what are your hobbies
    how old are you | do you believe in ghosts | will you marry me | I'm bored | I feel sad today | tell me a story
    write a poem about the sea | write my history essay | draft a wedding speech | write a cover letter
    write a Python function to sort a list | draw a picture of a horse | pick a random number | asdf qwerty | blah blah
    my cat is asleep on the sofa | I had a sandwich for lunch | do you like football | who's your favourite comedian`),
  life: list(`
    I have a headache, what should I take | what are the symptoms of flu | how can I sleep better | log my run
    how many steps did I walk today | give me a workout for my back | how do I lose weight | find a doctor near me
    refill my prescription | cancel my gym membership | how do I renew a driving licence | how do I train a puppy
    what should I wear to a wedding | how do I tie a tie | file for divorce | how do I register to vote
    find me a new job | how much is my house worth | help with my maths homework | teach me to play guitar
    I forgot my password | how do I ask someone out | report a pothole to the council | what should I name my baby
    assign seats for the wedding | undo a knot | when do babies reach their first milestones | how do I forget my ex`),
};
