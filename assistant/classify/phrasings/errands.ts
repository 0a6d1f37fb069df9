export const errands = {
  banking: `
    what's my account balance | send fifty dollars to my sister | close my savings account | open a checking account
    show my recent transactions | how much did I spend on groceries last month | when is my electricity bill due
    pay my phone bill | freeze my debit card | report my card as stolen | why was my card declined
    what is my routing number | change my PIN | order more cheques | what's the interest rate on my loan
    raise my credit limit | check my credit score | how many reward points do I have | report a fraudulent charge
    move money from checking to savings | when does my card expire | what's the minimum payment this month
    link my bank account to PayPal | has my application for a credit card been approved | cancel that payment
    why is there a hold on my account | list my purchases from last week | when will my new card arrive
    how much is in my checking | do I have enough in savings for a holiday | wire 200 to my landlord
    transfer funds between my accounts | what did I spend at restaurants this week | list my last five transactions
    what do I owe on my water bill | how much is my gas bill | what's the due date on my Visa
    help me pay the cable bill | put a block on my account | my account is frozen, why | I lost my credit card
    my card is cracked | what's the APR on my Mastercard | what's my spending limit
    how do I improve my credit rating | redeem my points | apply for a new credit card
    are there foreign transaction fees | I need a replacement card | I forgot my PIN
    there's a charge I don't recognise | I need to report suspicious activity on my card
    what month does my card run out | I ran out of checks | what's the least I can pay on my bill
    remind me what my balance is`,
  money: `
    file my taxes | how much tax will I owe | where do I get my tax form | convert 20 euros to yen
    what's the exchange rate for pesos | how is Apple stock doing | should I buy bitcoin | roll over my pension
    file an insurance claim | what does my health plan cover | switch my insurance policy | what's my salary
    what's the status of my visa application | when is the next public holiday | is Monday a day off | when is payday
    set up direct deposit | how many vacation days do I have left | request time off in July
    has my leave been approved | how much sick leave have I used | did the market close up today | make me a budget
    what's my tax bracket | how much do I earn a year | when do I get paid next | get me my W-2
    what are my insurance benefits | I want a new insurance plan | move my 401k | how many dollars is 50 pounds
    price of Tesla shares | how many days off have I taken | what's my PTO balance
    put in a vacation request for next month | any news on my time off request | when's my next day off
    what holidays are coming up | send my paycheck to my bank | how's the Nasdaq today | is gold going up
    what's a good mortgage rate | how do index funds work | show my stock portfolio
    tell me when the share price changes | what's the status of my loan application`,
  travel: `
    book a flight to Lisbon | find a hotel in Chicago for two nights | is my flight on time | cancel my hotel booking
    do I need a visa for Vietnam | what shots do I need for Kenya | my luggage is lost | how big can a carry-on be
    what plug do they use in Italy | things to do in Kyoto | rent a car in Denver next week
    is it safe to visit Egypt | get me a train ticket to Leeds | when is the next train to Boston | call me a taxi
    what's the bus schedule | plan a weekend trip for me | tell my bank I'm going abroad | what's my boarding time
    book an Uber to the airport | what's the status of my flight | how much is a ticket to Paris
    what time does the last ferry leave | find flights from Boston to Miami on Friday
    reserve a room in Rome from the 3rd to the 7th | when does my plane land | has boarding started
    what are the baggage rules on Delta | the airline lost my suitcase | do I need an adapter in Japan
    any travel warnings for Mexico | which vaccines are required for Brazil | suggest somewhere to go on holiday
    what should I see in Paris | I need a rental car on Monday | book me a cab for 6pm
    train times to Manchester tomorrow | what time zone is Denver in | which time zone does France use
    how much is the fare to Brighton | get me a ride home | buy a rail ticket for Saturday
    list the trains leaving tonight | cancel my flight | what are the tourist spots nearby`,
  driving: `
    how's the traffic on the way to work | directions to the nearest pharmacy | how long will it take to get downtown
    where am I right now | share my location with Dad | when is my car due for an oil change | check my tyre pressure
    how much fuel is left | what mileage does my car get | how do I jump start a battery | find a petrol station
    the engine light is on | schedule maintenance for my car | where did I park | I got a speeding ticket
    what kind of oil does my truck take | when did I last service the car | is the highway closed | start the car
    is there traffic on the bridge | how do I get to the stadium | how far is the airport | what's my current location
    navigate home | fastest route to the office | when should I change my tyres | how do I change the oil
    do I have enough gas to get there | what's my car's mpg | my car battery is dead | book an oil change
    are my tyres low | what fuel does this car use | any accidents on my commute | send my GPS position to Kate
    when was my last oil change`,
  cooking: `
    how long do I boil an egg | give me a recipe for banana bread | what can I use instead of butter
    how many calories are in an avocado | what should I make for dinner | is this milk still safe to drink
    what ingredients go in pesto | how many cups in a litre | what temperature do I roast chicken at
    suggest a Thai dish | how much protein is in tofu | what's the next step of the recipe | which wine goes with fish
    how do I make pancakes | preheat the oven | make me a coffee | how long does rice keep in the fridge
    how do you make lasagne | what do I need for chilli | can I swap honey for sugar | is pizza healthy
    nutrition facts for rice | how long should salmon bake | are these leftovers still good
    how many teaspoons in a tablespoon | give me a dinner idea | find a vegan recipe | show me a video on making bread
    what goes well with steak | brew some coffee at 7 | best way to cook a turkey | list the ingredients for brownies
    what do I do after adding the flour`,
  dining: `
    order a pizza | find a sushi place near me | book a table for four at seven | cancel my dinner reservation
    does that steakhouse have good reviews | how long is the wait at the diner | do they take reservations
    confirm my reservation for Friday | what time does the bakery close | is the supermarket open on Sunday
    where's my takeaway | recommend a good restaurant | does the curry house deliver | how busy is the cafe at noon
    reserve a table for two at Luigi's tonight | can I get a booking at the grill for 8pm
    cancel my table at the bistro | is my restaurant reservation confirmed | how are the ratings for that noodle bar
    where should I eat | how crowded is Olive Garden at 6 | order Chinese for delivery | when will my food arrive
    does that place do takeout | find a bar nearby | get me a burger and fries | best tacos in town
    what's the status of my food order`,
  shopping: `
    where is my package | track my order | cancel my order | buy more paper towels | I want to return these shoes
    what's the price of a new iPad | find me a cheap laptop | are there any deals on televisions | add this to my cart
    cancel my Netflix subscription | order everything on my shopping list | what's on my grocery list | get a refund
    add eggs to the shopping list | search Amazon for headphones | buy two tickets for the concert | reorder dog food
    what's a good gift for my wife | print a shipping label | leave a review for the seller | how much are stamps
    has my parcel shipped | when will my order be delivered | order more toothpaste | put bananas on my grocery list
    what do I need from the store | is milk on my shopping list | take bread off the shopping list
    read my shopping list | buy me a new charger | how much does a PS5 cost | which vacuum is best
    find a coupon for shoes | I want to complain to the store | what shops are open near me | where can I buy a tent
    return my purchase | compare phone plans`,
  home: `
    close the garage door | turn off the kitchen lights | open the blinds | set the thermostat to 68
    lock the front door | dim the lamp | make the lights blue | start the robot vacuum | is the oven still on
    switch on the smart plug | close the window | turn on the TV | show me the doorbell camera | it's too dark in here
    run the dishwasher | how do I fix a leaking tap | get a stain out of the carpet | there are bugs in my kitchen
    find me a plumber | when should I plant tomatoes | restore an old table | what's a fun weekend DIY project
    when is bin collection | lights on | turn the bedroom lamp off | brighten the living room
    change the light colour to red | make it warmer in here | what's the thermostat set to | is the door locked
    hoover the hallway | power off the socket | turn on the fan | switch off the wemo plug | start the washing machine
    arm the security system | my sink is blocked | the boiler is broken | my fridge is making a noise
    how do I paint a wall | how often should I water a cactus | clean the house`,
};
