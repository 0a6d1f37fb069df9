// Model-written and model-labelled, before any ranking was tried on it. The numbers are lines of search-abstracts.txt.
// Queries alternate between the halves. Tune on `dev` only.

const questions: [string, number[]][] = [
  ['what determines how quickly a cell loses capacity when it is simply left on the shelf', [1, 2, 3, 4, 63, 113, 114]],
  [
    'is there any way of telling that lithium has plated on the anode without taking the cell apart',
    [11, 12, 13, 78, 150, 212],
  ],
  [
    'what is known about the chemical composition and structure of the passivating layer on the negative electrode',
    [5, 6, 7, 116],
  ],
  ['which theories account for the square root of time dependence of interphase growth', [1, 2]],
  ['how does the first charge given in the factory affect later performance and can it be made shorter', [8, 9]],
  ['what governs the time taken for electrolyte to soak into the electrodes after filling', [10, 103, 39, 192]],
  [
    'how should the charging current be chosen to charge as fast as possible without damaging the cell',
    [14, 15, 16, 17, 18, 172],
  ],
  ['what methods have been proposed for heating a battery before use in winter', [19, 20, 146, 147]],
  ['why is performance so poor at low temperature and can a different electrolyte improve it', [21, 22, 149]],
  ['what damage is done by charging graphite cells below freezing', [11, 13, 23, 41, 14]],
  ['what is the sequence of exothermic reactions that leads to thermal runaway', [24, 25, 26, 36, 139]],
  ['how can a fire in one cell be kept from spreading to the rest of the pack', [27, 28, 31, 87, 88, 138, 140, 218]],
  ['are measurements available of the toxic and explosive gases given off by failing batteries', [29, 30, 140, 218]],
  [
    'what experimental techniques exist for reproducing an internal short circuit and how realistic are they',
    [32, 33, 38, 105],
  ],
  ['can a management system give advance notice that a cell is about to fail dangerously', [34, 35, 173, 214]],
  ['what happens to a cell that is taken outside its permitted voltage limits', [36, 37, 135]],
  ['does the nickel content of the positive electrode have an influence on thermal stability', [24, 25]],
  ['which changes to the separator or the electrolyte make a cell less likely to catch fire', [39, 40, 26, 134, 192]],
  ['what causes cathode particles to fracture during cycling and how may this be prevented', [42, 43, 44, 125, 129]],
  [
    'papers on the origin of impedance growth at the positive electrode when cycled to high voltage',
    [42, 46, 3, 45, 216],
  ],
  [
    'how do transition metals dissolved from the cathode affect the anode and what can be done about it',
    [47, 48, 45, 123, 124],
  ],
  [
    'what are the effects of moisture on cell materials and on the finished cell',
    [49, 54, 53, 101, 111, 124, 159, 193],
  ],
  ['why do pouch cells puff up and which reactions produce the gas', [51, 52, 53, 49, 36, 220, 194]],
  ['under what conditions are the current collector foils corroded', [37, 55, 101]],
  ['have any surface coatings been found to protect cathode material from reaction with the electrolyte', [45, 111]],
  ['how can the large volume change of silicon anodes be accommodated', [57, 58, 59, 181, 182]],
  ['what can be done to compensate for the lithium irreversibly consumed in the first cycle', [61, 62]],
  ['which electrolyte additives have been shown to extend life and what are their drawbacks', [7, 52, 60, 73, 188]],
  ['what is the effect of external mechanical compression on the cycling of cells', [64, 110, 112, 184, 191, 195]],
  ['what mechanisms explain a sudden acceleration of capacity loss late in life', [60, 65, 66, 67, 178]],
  ['is it possible to forecast how long a cell will last from only a short test', [68, 73, 9, 69, 189, 113]],
  [
    'how can state of health be estimated on board a vehicle from ordinary operating data',
    [70, 72, 77, 79, 170, 171, 213],
  ],
  [
    'non destructive methods of finding which electrode is responsible for the degradation of an aged cell',
    [71, 80, 70, 151, 211, 154],
  ],
  ['how can state of charge be determined accurately when the open circuit voltage curve is very flat', [76, 77, 78]],
  ['what algorithms use an equivalent circuit to estimate the charge and power available in real time', [75, 79]],
  ['how can the temperature at the centre of a cell be measured or inferred', [81, 82, 83, 214]],
  [
    'what are the relative merits of the various ways of removing heat from a battery pack',
    [85, 86, 87, 88, 89, 146, 147],
  ],
  ['does an uneven temperature distribution cause cells to age faster', [85, 89, 90, 148, 167]],
  [
    'what are the consequences of differences between the cells that are connected together in a pack',
    [90, 91, 92, 37, 219],
  ],
  [
    'is it worthwhile to reuse old electric car batteries for stationary storage and how are they selected',
    [93, 94, 91, 203, 163],
  ],
  [
    'how does the width of the cycling window influence wear and how is this included in operating strategy',
    [74, 95, 42, 66, 199, 166],
  ],
  ['what processes are available for recovering valuable materials from batteries at end of life', [96, 97, 98, 164]],
  ['can electrodes be manufactured without the use of NMP', [100, 101, 158]],
  [
    'what limits the rate capability of electrodes with high loading and how can their structure be improved',
    [102, 103, 104, 131, 179],
  ],
  ['which problems arise in coating and drying thick electrodes', [99, 101, 100, 157, 158]],
  [
    'how are the parameters of a physics based cell model obtained and how reliable are they',
    [107, 108, 102, 176, 177],
  ],
  ['why do solid state batteries with a lithium metal anode short circuit', [109, 110, 133]],
  ['has the amount of electrically disconnected metallic lithium ever been measured quantitatively', [13, 112]],
  ['what artefacts can make the results of laboratory ageing tests misleading', [4, 23, 60, 63, 92, 115, 196, 197]],
  ['can simulations predict when the anode potential will fall low enough for metal to deposit', [14, 106, 66, 172]],
  [
    'what has been learned about the interior of cells by acoustic or radiographic imaging',
    [10, 32, 65, 67, 78, 128, 141],
  ],
  ['what role does oxygen from the cathode lattice play in degradation', [46, 50, 51, 25]],
  ['applications of machine learning to battery testing and diagnosis', [16, 68, 69, 72, 93, 169, 171, 190]],
  [
    'how much do cells expand during charge and over their life and what forces result',
    [12, 64, 65, 77, 194, 195, 184],
  ],
  ['which solvents and salts remain stable at high cathode potentials', [55, 56, 52, 134]],
  ['how much heat does a cell generate in normal operation and how hot does its inside become', [84, 82, 81, 214]],
  ['what information can be extracted from electrochemical impedance measurements', [80, 81, 102, 150, 213]],
  ['why does the film on silicon keep consuming electrolyte and lithium', [60, 63, 58, 57]],
  ['what makes a cell develop abnormally high self discharge and how is it detected', [34, 37, 105, 113, 155, 160]],
  ['how does the choice and distribution of binder affect adhesion of the electrode', [59, 99, 100, 157]],
];

const exact: [string, number[]][] = [
  ['LLZO', [109]],
  ['LiFSI', [55]],
  ['Preisach', [76]],
  ['Washburn law', [10]],
  ['H2 to H3', [42]],
  ['prop-1-ene', [52]],
  ['where did we use rainflow counting', [74]],
  ['which report mentions boehmite', [39]],
  ['anything about argyrodite', [110]],
  ['notes on the Bernardi expression', [84]],
];

const half = (odd: number) => [...questions, ...exact].filter((_, at) => at % 2 === odd);

export const halves = { dev: half(0), 'held-out': half(1) };
