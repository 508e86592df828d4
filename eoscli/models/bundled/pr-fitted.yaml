format: 1
name: pr-fitted
description: pr:alpha=twu with L, M, N, shift fitted for each fluid
repulsion: vdw
attraction: pr
coupling: additive
alpha: twu
covolume: constant
parameters:
  shift: 0 cm3/mol
fluids:
  1-butene: {L: 0.205321435041, M: 0.84387853392, N: 2.00498705398, shift: -3.19619269441 cm3/mol}
  acetone: {L: 0.371436374246, M: 0.841762946929, N: 1.75449334624, shift: 10.7945820108 cm3/mol}
  ammonia: {L: 0.424820548496, M: 0.860725158919, N: 1.49636986652, shift: 3.11974735835 cm3/mol}
  argon: {L: 0.116770855717, M: 0.901379482648, N: 1.88616901517, shift: -3.38335025044 cm3/mol}
  benzene: {L: 0.12719487269, M: 0.846278114836, N: 2.60962400002, shift: -2.69964911401 cm3/mol}
  butane: {L: 0.274046740912, M: 0.843218926179, N: 1.73410152515, shift: -3.99783625083 cm3/mol}
  carbon-dioxide: {L: 0.145338526653, M: 0.84915006044, N: 2.56273409758, shift: -0.872784120104 cm3/mol}
  carbon-monoxide: {L: 0.1004339961, M: 0.877806298045, N: 2.15581064192, shift: -3.87898842081 cm3/mol}
  carbonyl-sulfide: {L: 0.127068363184, M: 0.872028627944, N: 2.216524635, shift: -3.09035563843 cm3/mol}
  chlorine: {L: 1.58291745903, M: 1.24469934716, N: 0.264246766885, shift: -1.52349292503 cm3/mol}
  cis-2-butene: {L: 0.23653598126, M: 0.833337319884, N: 1.84334448973, shift: -2.9078388441 cm3/mol}
  cyclohexane: {L: 0.126319519163, M: 0.846257881829, N: 2.61005475218, shift: -5.51395901357 cm3/mol}
  cyclopentane: {L: 0.190495600035, M: 0.854075744347, N: 2.21769710743, shift: -6.48291103109 cm3/mol}
  cyclopropane: {L: 0.181773188852, M: 0.882663683987, N: 2.0961634783, shift: -1.72674788212 cm3/mol}
  D4: {L: 0.199945774894, M: 0.80657867734, N: 3.42977500092, shift: -5.35662424239 cm3/mol}
  D5: {L: 0.395392971223, M: 0.720534239463, N: 2.09486350794, shift: 13.3682121991 cm3/mol}
  D6: {L: 0.306218085671, M: 0.800623238883, N: 3.19310016935, shift: -14.3446972285 cm3/mol}
  decane: {L: 0.49498202285, M: 0.803856752352, N: 1.77168943594, shift: 14.6779449266 cm3/mol}
  deuterium: {L: 0.0421129748707, M: 0.988693928584, N: 5.0726821042, shift: -4.87875189397 cm3/mol}
  dichloroethane: {L: 0.204100296044, M: 0.85443389157, N: 2.47950788645, shift: 1.7286987975 cm3/mol}
  diethyl-ether: {L: 0.154309887441, M: 0.840424886924, N: 2.70959580973, shift: -2.78472774787 cm3/mol}
  dimethyl-carbonate: {L: 0.222500622736, M: 0.844899158943, N: 2.63277521116, shift: -0.231744700814 cm3/mol}
  dimethyl-ether: {L: 0.334326963122, M: 0.830547800855, N: 1.46362692971, shift: -1.55598063907 cm3/mol}
  dodecane: {L: 0.451215635449, M: 0.794657052482, N: 2.07464632993, shift: 24.5724050291 cm3/mol}
  ethane: {L: 0.201515064988, M: 0.866891865841, N: 1.72392724359, shift: -4.05418001728 cm3/mol}
  ethanol: {L: 1.05903454053, M: 0.977107892676, N: 1.23216151891, shift: 3.2186330714 cm3/mol}
  ethylbenzene: {L: 0.288536176626, M: 0.826890594922, N: 1.9905607518, shift: 1.49922964814 cm3/mol}
  ethylene: {L: 0.136380651655, M: 0.866660897043, N: 2.02112837813, shift: -3.69348719643 cm3/mol}
  ethylene-oxide: {L: 0.284806374371, M: 0.852755934558, N: 1.77331468083, shift: 1.693670035 cm3/mol}
  fluorine: {L: 0.16499191723, M: 0.872534770925, N: 1.68175020448, shift: -2.85002397866 cm3/mol}
  heavy-water: {L: 0.382778497704, M: 0.85574756747, N: 1.96880130264, shift: 4.34844156202 cm3/mol}
  helium: {L: 0.0355613039245, M: 1.06584551508, N: 4.34428441979, shift: -6.53061187687 cm3/mol}
  heptane: {L: 0.446401181232, M: 0.814912284317, N: 1.56752267393, shift: 0.910227607565 cm3/mol}
  hexane: {L: 0.330898041626, M: 0.824251361214, N: 1.8021951082, shift: -1.02074331677 cm3/mol}
  HFE143m: {L: 0.195235375374, M: 0.84883245809, N: 2.56777462025, shift: 5.58371079737 cm3/mol}
  hydrogen: {L: 0.0667411160164, M: 1.02785533621, N: 2.78612811514, shift: -5.58805535455 cm3/mol}
  hydrogen-chloride: {L: 0.189057277825, M: 0.88360237043, N: 2.08488625056, shift: 0.375425456464 cm3/mol}
  hydrogen-sulfide: {L: 0.118211553227, M: 0.869349065404, N: 2.2654509081, shift: -3.03647676052 cm3/mol}
  isobutane: {L: 0.280838453507, M: 0.83493669208, N: 1.60467695945, shift: -4.65821092702 cm3/mol}
  isobutene: {L: 0.274190746134, M: 0.834031071378, N: 1.65920246299, shift: -3.58753562965 cm3/mol}
  isohexane: {L: 0.370379536672, M: 0.825750628867, N: 1.61667187417, shift: -3.23449412923 cm3/mol}
  isopentane: {L: 0.308255123529, M: 0.834794574933, N: 1.67238327863, shift: -4.49860650336 cm3/mol}
  krypton: {L: 0.126519064827, M: 0.904614295471, N: 1.85264400284, shift: -3.96629994915 cm3/mol}
  m-xylene: {L: 0.369088552071, M: 0.831008909089, N: 1.784921133, shift: 4.00924612739 cm3/mol}
  MD2M: {L: 0.412151639564, M: 0.763478433851, N: 2.23026581728, shift: 1.63783316714 cm3/mol}
  MD3M: {L: 0.561635604766, M: 0.757423589008, N: 1.99671930479, shift: 10.6712410352 cm3/mol}
  MD4M: {L: 0.720843066121, M: 0.723016646443, N: 1.73001504399, shift: 11.0650279164 cm3/mol}
  MDM: {L: 0.643069114615, M: 0.768417907161, N: 1.47209699451, shift: -4.24674068729 cm3/mol}
  methane: {L: 0.133363359287, M: 0.902534804061, N: 1.87409727184, shift: -4.07530557802 cm3/mol}
  methanol: {L: 0.767230301293, M: 0.935829510135, N: 1.56200577222, shift: 6.84057057412 cm3/mol}
  methyl-linoleate: {L: 0.241331001643, M: 0.826555080725, N: 4.2195613911, shift: 58.6683864027 cm3/mol}
  methyl-linolenate: {L: 0.400377741835, M: 0.846353598286, N: 4.4312657264, shift: 38.9158962894 cm3/mol}
  methyl-oleate: {L: 0.257456648855, M: 0.846534885058, N: 4.8915700583, shift: 71.5080379613 cm3/mol}
  methyl-palmitate: {L: 0.319693424402, M: 0.844759274639, N: 4.26395952781, shift: 58.3445690635 cm3/mol}
  methyl-stearate: {L: 0.337076766618, M: 0.850569558834, N: 4.63546532973, shift: 59.0779023905 cm3/mol}
  MM: {L: 0.346159371215, M: 0.804236358196, N: 2.03700638425, shift: -9.28850537047 cm3/mol}
  neon: {L: 0.190195940332, M: 0.945089830838, N: 1.48467139439, shift: -2.65101283933 cm3/mol}
  neopentane: {L: 0.134782211866, M: 0.851320412994, N: 2.52794144172, shift: -7.31066009568 cm3/mol}
  nitrogen: {L: 0.112979500179, M: 0.886164227102, N: 2.05459270092, shift: -3.90602882658 cm3/mol}
  nitrous-oxide: {L: 0.123544012063, M: 0.855759118257, N: 2.45925463095, shift: -1.69383956565 cm3/mol}
  nonane: {L: 0.406706875997, M: 0.807738956384, N: 1.92249950589, shift: 10.2441511675 cm3/mol}
  novec649: {L: 0.378262703393, M: 0.781824119797, N: 1.98474102375, shift: -3.38451919013 cm3/mol}
  o-xylene: {L: 0.415728982434, M: 0.829355115348, N: 1.59294147305, shift: 1.37556142822 cm3/mol}
  octane: {L: 0.416699776542, M: 0.81240723472, N: 1.78140825058, shift: 6.26169756429 cm3/mol}
  orthodeuterium: {L: 0.0421129748707, M: 0.988693928584, N: 5.0726821042, shift: -4.87875189397 cm3/mol}
  orthohydrogen: {L: 0.102554410304, M: 1.05551845162, N: 1.90230343081, shift: -5.78156413164 cm3/mol}
  oxygen: {L: 0.127734776698, M: 0.893333856367, N: 1.90596745967, shift: -3.02693063708 cm3/mol}
  p-xylene: {L: 0.247658392938, M: 0.841894196646, N: 2.35549218337, shift: 3.30354954038 cm3/mol}
  paradeuterium: {L: 0.0421129748707, M: 0.988693928584, N: 5.0726821042, shift: -4.87875189397 cm3/mol}
  parahydrogen: {L: 0.0840928966267, M: 1.04069792585, N: 2.26162268568, shift: -5.53913693066 cm3/mol}
  pentane: {L: 0.335658328804, M: 0.832695552408, N: 1.65531524729, shift: -2.2101850799 cm3/mol}
  perfluorobutane: {L: 0.229195453493, M: 0.807336175651, N: 2.39186689162, shift: -7.00646527964 cm3/mol}
  perfluorohexane: {L: 0.340631024816, M: 0.794718078032, N: 2.25152151165, shift: 6.51754257847 cm3/mol}
  perfluoropentane: {L: 0.598646901659, M: 0.814396816585, N: 1.45325602902, shift: -6.65683201805 cm3/mol}
  propane: {L: 0.237432838541, M: 0.849034701066, N: 1.70797559097, shift: -4.31353637804 cm3/mol}
  propylene: {L: 0.206062264158, M: 0.847148230977, N: 1.80664433167, shift: -3.3692725725 cm3/mol}
  propylene-glycol: {L: 0.436966040112, M: 0.838247503064, N: 2.74843267096, shift: -11.0390590507 cm3/mol}
  propyne: {L: 0.430791150268, M: 0.938499988871, N: 1.53938626531, shift: -1.08550089644 cm3/mol}
  R11: {L: 0.260142474977, M: 0.833398501291, N: 1.69047983404, shift: -5.11981560593 cm3/mol}
  R1123: {L: 0.157638290526, M: 0.847879056036, N: 2.58324498978, shift: -1.51293843172 cm3/mol}
  R113: {L: 0.152664595829, M: 0.844612760469, N: 2.63748914901, shift: -5.10323776713 cm3/mol}
  R1130(E): {L: 0.145142805728, M: 0.845823204015, N: 2.38786369233, shift: -0.578563775018 cm3/mol}
  R1132a: {L: 0.40238017967, M: 0.850365915268, N: 1.28319868356, shift: -1.82679024414 cm3/mol}
  R1132(E): {L: 0.171636060259, M: 0.851750245656, N: 2.52116919004, shift: -0.119668876445 cm3/mol}
  R114: {L: 0.156610660398, M: 0.846848145678, N: 2.60017742175, shift: -8.63825206352 cm3/mol}
  R115: {L: 0.167021269284, M: 0.849005869801, N: 2.56504692769, shift: -5.88409184206 cm3/mol}
  R116: {L: 0.166003907962, M: 0.847315943786, N: 2.59255844743, shift: -6.13164492056 cm3/mol}
  R12: {L: 0.217408420394, M: 0.843807378276, N: 1.88926544546, shift: -4.62374270423 cm3/mol}
  R1224yd(Z): {L: 0.32438209961, M: 0.800100282154, N: 1.80134319313, shift: -0.0737970735646 cm3/mol}
  R123: {L: 0.333348551195, M: 0.81351256551, N: 1.69023221526, shift: -1.66126208598 cm3/mol}
  R1233zd(E): {L: 0.300678159345, M: 0.824958709474, N: 1.92566167193, shift: -0.503008431467 cm3/mol}
  R1234yf: {L: 0.295606681042, M: 0.829631844791, N: 1.87063170348, shift: 0.14675216205 cm3/mol}
  R1234ze(E): {L: 0.241941688389, M: 0.827444541737, N: 2.23266350682, shift: -1.08379454122 cm3/mol}
  R1234ze(Z): {L: 0.231344086761, M: 0.851167717391, N: 2.53040739867, shift: 9.78230471637 cm3/mol}
  R124: {L: 0.406670854271, M: 0.815582883696, N: 1.51153868387, shift: -2.19501058788 cm3/mol}
  R1243zf: {L: 0.255567550133, M: 0.838544065542, N: 2.02215410641, shift: 2.65613830319 cm3/mol}
  R125: {L: 0.182938548072, M: 0.83472774364, N: 2.58793851071, shift: -1.91889237419 cm3/mol}
  R13: {L: 0.155922345116, M: 0.854911255972, N: 2.26868815307, shift: -5.59116564097 cm3/mol}
  R1336mzz(E): {L: 0.172585088782, M: 0.823434011398, N: 3.03679674649, shift: 1.61365110204 cm3/mol}
  R1336mzz(Z): {L: 0.363700028561, M: 0.809778503381, N: 1.90239411119, shift: 5.94890725132 cm3/mol}
  R134a: {L: 0.326014900117, M: 0.820829302877, N: 1.89167679707, shift: 1.69486439135 cm3/mol}
  R13I1: {L: 0.684656307557, M: 0.931394115195, N: 0.894215502613, shift: -4.32468185897 cm3/mol}
  R14: {L: 0.166201800904, M: 0.862903256343, N: 2.35442605116, shift: -5.09826208831 cm3/mol}
  R141b: {L: 0.24162460489, M: 0.821037478284, N: 1.82280419157, shift: -2.47586241301 cm3/mol}
  R142b: {L: 0.301408945789, M: 0.826657858948, N: 1.67749402453, shift: -0.785383255048 cm3/mol}
  R143a: {L: 0.233497825152, M: 0.846852034174, N: 2.19687590593, shift: 3.78185231693 cm3/mol}
  R152a: {L: 0.343154005147, M: 0.841295921263, N: 1.74555998206, shift: 4.71960093547 cm3/mol}
  R161: {L: 0.262388249594, M: 0.839356165696, N: 1.82065037573, shift: 1.85136301207 cm3/mol}
  R21: {L: 0.4158784877, M: 0.821703278216, N: 1.26815735911, shift: -3.62526841173 cm3/mol}
  R218: {L: 0.434582839336, M: 0.818061865284, N: 1.53127883544, shift: -6.32210193889 cm3/mol}
  R22: {L: 0.331265268906, M: 0.82881686452, N: 1.55070523295, shift: -0.895847161677 cm3/mol}
  R227ea: {L: 0.455878114859, M: 0.809314124896, N: 1.56239031392, shift: -2.61185198447 cm3/mol}
  R23: {L: 0.388137356683, M: 0.841969842997, N: 1.56434513036, shift: 2.22802634536 cm3/mol}
  R236ea: {L: 0.176120124911, M: 0.830699553936, N: 2.88959876108, shift: -2.7279006035 cm3/mol}
  R236fa: {L: 0.19398502965, M: 0.826779915233, N: 2.76278938256, shift: -1.22829925955 cm3/mol}
  R245ca: {L: 0.159993372535, M: 0.829085795298, N: 2.92126711897, shift: -3.01992796923 cm3/mol}
  R245fa: {L: 0.590482150905, M: 0.821317254892, N: 1.35502273003, shift: -1.16557559593 cm3/mol}
  R32: {L: 0.357363273877, M: 0.854752484058, N: 1.7583635966, shift: 6.23271665662 cm3/mol}
  R365mfc: {L: 0.219715281493, M: 0.839131908845, N: 2.73249073193, shift: -4.22140297945 cm3/mol}
  R40: {L: 0.11749503619, M: 0.858089902155, N: 2.42429545693, shift: -1.92462320987 cm3/mol}
  R41: {L: 0.264791594648, M: 0.873270259416, N: 1.93978038657, shift: 4.73628233524 cm3/mol}
  RC318: {L: 0.160111706987, M: 0.828939981929, N: 2.92415637271, shift: -7.19451222682 cm3/mol}
  sulfur-dioxide: {L: 0.344634365597, M: 0.822349191168, N: 1.6045479042, shift: -0.18707238025 cm3/mol}
  sulfur-hexafluoride: {L: 0.192558242535, M: 0.862791154083, N: 2.35604962529, shift: -5.00620805866 cm3/mol}
  tetrahydrofuran: {L: 0.178675693146, M: 0.854955655727, N: 2.47154314627, shift: -3.31475395727 cm3/mol}
  toluene: {L: 0.293162409225, M: 0.827921481022, N: 1.82926653135, shift: -0.134725630779 cm3/mol}
  trans-2-butene: {L: 0.255401752639, M: 0.849096799946, N: 1.87868607361, shift: -1.58519248769 cm3/mol}
  undecane: {L: 0.377862508886, M: 0.807651799717, N: 2.29016477776, shift: 14.3084205667 cm3/mol}
  vinyl-chloride: {L: 0.121566121854, M: 0.855810417276, N: 2.45851726357, shift: -2.58966806591 cm3/mol}
  water: {L: 0.429522536167, M: 0.872884509989, N: 1.80403329008, shift: 4.07610707801 cm3/mol}
  xenon: {L: 0.120786951152, M: 0.900718440929, N: 1.89308537641, shift: -4.48228323159 cm3/mol}
fit:
  from: pr:alpha=twu
  varied: [L, M, N, shift]
  to: {P_sat: 2.0, rho_l: 1.0, rho_v: 1.0, dH_vap: 1.0}
  loss: aad
  reduced: false
  data: bundled reference data
  fluids:
    1-butene: {T_min: 167.7161 K, T_max: 410.9044 K, n: 30, missed: 0, AAD_P_sat_pct: 0.37, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.616, AAD_dH_vap_pct: 1.33}
    acetone: {T_min: 203.24 K, T_max: 497.938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.358, AAD_rho_l_pct: 3.49, AAD_rho_v_pct: 2.59, AAD_dH_vap_pct: 2.81}
    ammonia: {T_min: 195.495 K, T_max: 397.4488 K, n: 30, missed: 0, AAD_P_sat_pct: 0.2, AAD_rho_l_pct: 3.44, AAD_rho_v_pct: 2.62, AAD_dH_vap_pct: 2.67}
    argon: {T_min: 83.806 K, T_max: 147.6733 K, n: 30, missed: 0, AAD_P_sat_pct: 0.204, AAD_rho_l_pct: 2.51, AAD_rho_v_pct: 0.746, AAD_dH_vap_pct: 1.45}
    benzene: {T_min: 278.674 K, T_max: 550.7793 K, n: 30, missed: 0, AAD_P_sat_pct: 0.284, AAD_rho_l_pct: 2.62, AAD_rho_v_pct: 0.554, AAD_dH_vap_pct: 1.26}
    butane: {T_min: 170.05 K, T_max: 416.6225 K, n: 30, missed: 0, AAD_P_sat_pct: 0.283, AAD_rho_l_pct: 2.37, AAD_rho_v_pct: 0.587, AAD_dH_vap_pct: 1.2}
    carbon-dioxide: {T_min: 216.592 K, T_max: 298.0456 K, n: 30, missed: 0, AAD_P_sat_pct: 0.198, AAD_rho_l_pct: 3.34, AAD_rho_v_pct: 0.589, AAD_dH_vap_pct: 1.31}
    carbon-monoxide: {T_min: 68.16 K, T_max: 130.2027 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2, AAD_rho_v_pct: 0.881, AAD_dH_vap_pct: 1.41}
    carbonyl-sulfide: {T_min: 151.5081 K, T_max: 371.1949 K, n: 30, missed: 0, AAD_P_sat_pct: 0.294, AAD_rho_l_pct: 2.16, AAD_rho_v_pct: 0.675, AAD_dH_vap_pct: 1.13}
    chlorine: {T_min: 172.1712 K, T_max: 408.5281 K, n: 30, missed: 0, AAD_P_sat_pct: 0.295, AAD_rho_l_pct: 2.53, AAD_rho_v_pct: 0.94, AAD_dH_vap_pct: 1.5}
    cis-2-butene: {T_min: 174.3 K, T_max: 427.0351 K, n: 30, missed: 0, AAD_P_sat_pct: 0.324, AAD_rho_l_pct: 2.4, AAD_rho_v_pct: 0.548, AAD_dH_vap_pct: 1.31}
    cyclohexane: {T_min: 279.47 K, T_max: 542.528 K, n: 30, missed: 0, AAD_P_sat_pct: 0.222, AAD_rho_l_pct: 2.47, AAD_rho_v_pct: 0.49, AAD_dH_vap_pct: 1.07}
    cyclopentane: {T_min: 204.688 K, T_max: 501.4857 K, n: 30, missed: 0, AAD_P_sat_pct: 0.466, AAD_rho_l_pct: 2.24, AAD_rho_v_pct: 0.587, AAD_dH_vap_pct: 1.21}
    cyclopropane: {T_min: 273 K, T_max: 390.7183 K, n: 30, missed: 0, AAD_P_sat_pct: 0.26, AAD_rho_l_pct: 3.32, AAD_rho_v_pct: 0.804, AAD_dH_vap_pct: 1.55}
    D4: {T_min: 290.25 K, T_max: 574.77 K, n: 30, missed: 0, AAD_P_sat_pct: 0.48, AAD_rho_l_pct: 2.44, AAD_rho_v_pct: 0.736, AAD_dH_vap_pct: 1.11}
    D5: {T_min: 247.32 K, T_max: 605.934 K, n: 30, missed: 0, AAD_P_sat_pct: 0.58, AAD_rho_l_pct: 2.87, AAD_rho_v_pct: 0.754, AAD_dH_vap_pct: 1.11}
    D6: {T_min: 270.2 K, T_max: 632.8431 K, n: 30, missed: 0, AAD_P_sat_pct: 0.812, AAD_rho_l_pct: 2.76, AAD_rho_v_pct: 0.642, AAD_dH_vap_pct: 0.925}
    decane: {T_min: 247.0795 K, T_max: 605.3448 K, n: 30, missed: 0, AAD_P_sat_pct: 0.487, AAD_rho_l_pct: 2.77, AAD_rho_v_pct: 0.591, AAD_dH_vap_pct: 0.951}
    deuterium: {T_min: 18.724 K, T_max: 37.5732 K, n: 30, missed: 0, AAD_P_sat_pct: 0.226, AAD_rho_l_pct: 1.9, AAD_rho_v_pct: 0.316, AAD_dH_vap_pct: 0.672}
    dichloroethane: {T_min: 237.52 K, T_max: 550.3484 K, n: 30, missed: 0, AAD_P_sat_pct: 0.519, AAD_rho_l_pct: 2.63, AAD_rho_v_pct: 1.11, AAD_dH_vap_pct: 1.54}
    diethyl-ether: {T_min: 270 K, T_max: 458.5416 K, n: 30, missed: 0, AAD_P_sat_pct: 0.336, AAD_rho_l_pct: 2.75, AAD_rho_v_pct: 1.22, AAD_dH_vap_pct: 1.43}
    dimethyl-carbonate: {T_min: 277.06 K, T_max: 545.86 K, n: 30, missed: 0, AAD_P_sat_pct: 0.648, AAD_rho_l_pct: 2.74, AAD_rho_v_pct: 1.76, AAD_dH_vap_pct: 1.92}
    dimethyl-ether: {T_min: 160.1512 K, T_max: 392.3704 K, n: 30, missed: 0, AAD_P_sat_pct: 0.355, AAD_rho_l_pct: 2.38, AAD_rho_v_pct: 0.698, AAD_dH_vap_pct: 1.34}
    dodecane: {T_min: 263.6 K, T_max: 644.938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.535, AAD_rho_l_pct: 2.68, AAD_rho_v_pct: 0.81, AAD_dH_vap_pct: 1.36}
    ethane: {T_min: 122.1288 K, T_max: 299.2156 K, n: 30, missed: 0, AAD_P_sat_pct: 0.235, AAD_rho_l_pct: 2.21, AAD_rho_v_pct: 0.63, AAD_dH_vap_pct: 1.19}
    ethanol: {T_min: 205.8837 K, T_max: 504.4151 K, n: 30, missed: 0, AAD_P_sat_pct: 1.37, AAD_rho_l_pct: 3.23, AAD_rho_v_pct: 2.06, AAD_dH_vap_pct: 1.17}
    ethylbenzene: {T_min: 246.848 K, T_max: 604.7776 K, n: 30, missed: 0, AAD_P_sat_pct: 0.448, AAD_rho_l_pct: 2.73, AAD_rho_v_pct: 0.638, AAD_dH_vap_pct: 1.34}
    ethylene: {T_min: 112.94 K, T_max: 276.703 K, n: 30, missed: 0, AAD_P_sat_pct: 0.253, AAD_rho_l_pct: 2.16, AAD_rho_v_pct: 0.647, AAD_dH_vap_pct: 1.17}
    ethylene-oxide: {T_min: 187.568 K, T_max: 459.5416 K, n: 30, missed: 0, AAD_P_sat_pct: 0.263, AAD_rho_l_pct: 2.41, AAD_rho_v_pct: 1.55, AAD_dH_vap_pct: 1.84}
    fluorine: {T_min: 57.76576 K, T_max: 141.5261 K, n: 30, missed: 0, AAD_P_sat_pct: 0.324, AAD_rho_l_pct: 1.92, AAD_rho_v_pct: 0.81, AAD_dH_vap_pct: 1.27}
    heavy-water: {T_min: 276.969 K, T_max: 630.9701 K, n: 30, missed: 0, AAD_P_sat_pct: 0.21, AAD_rho_l_pct: 6.2, AAD_rho_v_pct: 1.74, AAD_dH_vap_pct: 1.84}
    helium: {T_min: 2.1768 K, T_max: 5.091394 K, n: 30, missed: 0, AAD_P_sat_pct: 0.478, AAD_rho_l_pct: 4.83, AAD_rho_v_pct: 1.39, AAD_dH_vap_pct: 1.35}
    heptane: {T_min: 216.4904 K, T_max: 530.4014 K, n: 30, missed: 0, AAD_P_sat_pct: 0.322, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.843, AAD_dH_vap_pct: 0.816}
    hexane: {T_min: 203.128 K, T_max: 497.6636 K, n: 30, missed: 0, AAD_P_sat_pct: 0.31, AAD_rho_l_pct: 2.47, AAD_rho_v_pct: 0.556, AAD_dH_vap_pct: 1.2}
    HFE143m: {T_min: 240 K, T_max: 370.3592 K, n: 30, missed: 0, AAD_P_sat_pct: 0.397, AAD_rho_l_pct: 3.9, AAD_rho_v_pct: 1.39, AAD_dH_vap_pct: 2.01}
    hydrogen: {T_min: 13.957 K, T_max: 32.48144 K, n: 30, missed: 0, AAD_P_sat_pct: 0.227, AAD_rho_l_pct: 3.17, AAD_rho_v_pct: 0.453, AAD_dH_vap_pct: 1.26}
    hydrogen-chloride: {T_min: 159.07 K, T_max: 318.1864 K, n: 30, missed: 0, AAD_P_sat_pct: 0.298, AAD_rho_l_pct: 3.08, AAD_rho_v_pct: 2.14, AAD_dH_vap_pct: 2.15}
    hydrogen-sulfide: {T_min: 187.7 K, T_max: 365.6389 K, n: 30, missed: 0, AAD_P_sat_pct: 0.23, AAD_rho_l_pct: 1.82, AAD_rho_v_pct: 0.479, AAD_dH_vap_pct: 1.02}
    isobutane: {T_min: 163.124 K, T_max: 399.6538 K, n: 30, missed: 0, AAD_P_sat_pct: 0.25, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.63, AAD_dH_vap_pct: 1.19}
    isobutene: {T_min: 167.2359 K, T_max: 409.728 K, n: 30, missed: 0, AAD_P_sat_pct: 0.305, AAD_rho_l_pct: 2.37, AAD_rho_v_pct: 0.54, AAD_dH_vap_pct: 1.31}
    isohexane: {T_min: 199.0804 K, T_max: 487.7469 K, n: 30, missed: 0, AAD_P_sat_pct: 0.318, AAD_rho_l_pct: 2.47, AAD_rho_v_pct: 0.457, AAD_dH_vap_pct: 0.953}
    isopentane: {T_min: 184.1399 K, T_max: 451.1428 K, n: 30, missed: 0, AAD_P_sat_pct: 0.282, AAD_rho_l_pct: 2.44, AAD_rho_v_pct: 0.532, AAD_dH_vap_pct: 1.15}
    krypton: {T_min: 115.77 K, T_max: 205.29 K, n: 30, missed: 0, AAD_P_sat_pct: 0.249, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.597, AAD_dH_vap_pct: 1.3}
    m-xylene: {T_min: 246.756 K, T_max: 604.5522 K, n: 30, missed: 0, AAD_P_sat_pct: 0.24, AAD_rho_l_pct: 2.63, AAD_rho_v_pct: 0.373, AAD_dH_vap_pct: 0.919}
    MD2M: {T_min: 239.7597 K, T_max: 587.4112 K, n: 30, missed: 0, AAD_P_sat_pct: 0.819, AAD_rho_l_pct: 2.84, AAD_rho_v_pct: 2.47, AAD_dH_vap_pct: 2.24}
    MD3M: {T_min: 251.2 K, T_max: 615.44 K, n: 30, missed: 0, AAD_P_sat_pct: 0.659, AAD_rho_l_pct: 2.81, AAD_rho_v_pct: 0.365, AAD_dH_vap_pct: 1.06}
    MD4M: {T_min: 261.28 K, T_max: 640.136 K, n: 30, missed: 0, AAD_P_sat_pct: 1, AAD_rho_l_pct: 2.83, AAD_rho_v_pct: 0.639, AAD_dH_vap_pct: 1.16}
    MDM: {T_min: 226.1444 K, T_max: 554.0537 K, n: 30, missed: 0, AAD_P_sat_pct: 0.52, AAD_rho_l_pct: 2.4, AAD_rho_v_pct: 0.73, AAD_dH_vap_pct: 0.954}
    methane: {T_min: 90.6941 K, T_max: 186.7527 K, n: 30, missed: 0, AAD_P_sat_pct: 0.182, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.646, AAD_dH_vap_pct: 1.35}
    methanol: {T_min: 205.3518 K, T_max: 503.1119 K, n: 30, missed: 0, AAD_P_sat_pct: 0.561, AAD_rho_l_pct: 4.14, AAD_rho_v_pct: 3.89, AAD_dH_vap_pct: 4.3}
    methyl-linoleate: {T_min: 319.6001 K, T_max: 783.0202 K, n: 30, missed: 0, AAD_P_sat_pct: 0.927, AAD_rho_l_pct: 2.84, AAD_rho_v_pct: 0.551, AAD_dH_vap_pct: 1.19}
    methyl-linolenate: {T_min: 308.8 K, T_max: 756.56 K, n: 30, missed: 0, AAD_P_sat_pct: 1.98, AAD_rho_l_pct: 2.36, AAD_rho_v_pct: 1.36, AAD_dH_vap_pct: 1.78}
    methyl-oleate: {T_min: 312.8 K, T_max: 766.3601 K, n: 30, missed: 0, AAD_P_sat_pct: 1.96, AAD_rho_l_pct: 2.76, AAD_rho_v_pct: 1.51, AAD_dH_vap_pct: 1.67}
    methyl-palmitate: {T_min: 302.71 K, T_max: 739.9001 K, n: 30, missed: 0, AAD_P_sat_pct: 1.83, AAD_rho_l_pct: 2.6, AAD_rho_v_pct: 1.21, AAD_dH_vap_pct: 1.85}
    methyl-stearate: {T_min: 311.84 K, T_max: 759.5 K, n: 30, missed: 0, AAD_P_sat_pct: 2.22, AAD_rho_l_pct: 2.73, AAD_rho_v_pct: 1.64, AAD_dH_vap_pct: 1.76}
    MM: {T_min: 207.48 K, T_max: 508.3261 K, n: 30, missed: 0, AAD_P_sat_pct: 0.596, AAD_rho_l_pct: 2.49, AAD_rho_v_pct: 0.763, AAD_dH_vap_pct: 1.32}
    neon: {T_min: 24.56 K, T_max: 43.512 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2.29, AAD_rho_v_pct: 0.497, AAD_dH_vap_pct: 1.2}
    neopentane: {T_min: 256.6 K, T_max: 425.0648 K, n: 30, missed: 0, AAD_P_sat_pct: 0.246, AAD_rho_l_pct: 2.94, AAD_rho_v_pct: 0.631, AAD_dH_vap_pct: 1.18}
    nitrogen: {T_min: 63.151 K, T_max: 123.6682 K, n: 30, missed: 0, AAD_P_sat_pct: 0.191, AAD_rho_l_pct: 2.15, AAD_rho_v_pct: 0.732, AAD_dH_vap_pct: 1.32}
    nitrous-oxide: {T_min: 182.33 K, T_max: 303.3303 K, n: 30, missed: 0, AAD_P_sat_pct: 0.256, AAD_rho_l_pct: 2.78, AAD_rho_v_pct: 0.735, AAD_dH_vap_pct: 1.45}
    nonane: {T_min: 237.8191 K, T_max: 582.6568 K, n: 30, missed: 0, AAD_P_sat_pct: 0.466, AAD_rho_l_pct: 2.91, AAD_rho_v_pct: 0.526, AAD_dH_vap_pct: 1}
    novec649: {T_min: 176.724 K, T_max: 432.9738 K, n: 30, missed: 0, AAD_P_sat_pct: 0.327, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.598, AAD_dH_vap_pct: 1.12}
    o-xylene: {T_min: 252.1036 K, T_max: 617.6538 K, n: 30, missed: 0, AAD_P_sat_pct: 0.398, AAD_rho_l_pct: 2.38, AAD_rho_v_pct: 1.25, AAD_dH_vap_pct: 1.33}
    octane: {T_min: 227.496 K, T_max: 557.3652 K, n: 30, missed: 0, AAD_P_sat_pct: 0.332, AAD_rho_l_pct: 2.65, AAD_rho_v_pct: 0.466, AAD_dH_vap_pct: 1.2}
    orthodeuterium: {T_min: 18.724 K, T_max: 37.5732 K, n: 30, missed: 0, AAD_P_sat_pct: 0.226, AAD_rho_l_pct: 1.9, AAD_rho_v_pct: 0.316, AAD_dH_vap_pct: 0.672}
    orthohydrogen: {T_min: 14.008 K, T_max: 32.55541 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0864, AAD_rho_l_pct: 2.99, AAD_rho_v_pct: 0.294, AAD_dH_vap_pct: 0.983}
    oxygen: {T_min: 61.83976 K, T_max: 151.5074 K, n: 30, missed: 0, AAD_P_sat_pct: 0.205, AAD_rho_l_pct: 2.02, AAD_rho_v_pct: 0.574, AAD_dH_vap_pct: 1.11}
    p-xylene: {T_min: 286.4 K, T_max: 603.8446 K, n: 30, missed: 0, AAD_P_sat_pct: 0.389, AAD_rho_l_pct: 2.71, AAD_rho_v_pct: 1.13, AAD_dH_vap_pct: 1.32}
    paradeuterium: {T_min: 18.724 K, T_max: 37.5732 K, n: 30, missed: 0, AAD_P_sat_pct: 0.226, AAD_rho_l_pct: 1.9, AAD_rho_v_pct: 0.316, AAD_dH_vap_pct: 0.672}
    parahydrogen: {T_min: 13.8033 K, T_max: 32.2791 K, n: 30, missed: 0, AAD_P_sat_pct: 0.178, AAD_rho_l_pct: 3.24, AAD_rho_v_pct: 0.416, AAD_dH_vap_pct: 1.25}
    pentane: {T_min: 187.88 K, T_max: 460.306 K, n: 30, missed: 0, AAD_P_sat_pct: 0.263, AAD_rho_l_pct: 2.5, AAD_rho_v_pct: 0.587, AAD_dH_vap_pct: 1.18}
    perfluorobutane: {T_min: 154.5304 K, T_max: 378.5995 K, n: 30, missed: 0, AAD_P_sat_pct: 0.52, AAD_rho_l_pct: 2.74, AAD_rho_v_pct: 1.35, AAD_dH_vap_pct: 1.51}
    perfluorohexane: {T_min: 187.07 K, T_max: 439.04 K, n: 30, missed: 0, AAD_P_sat_pct: 0.624, AAD_rho_l_pct: 3.02, AAD_rho_v_pct: 0.934, AAD_dH_vap_pct: 1.16}
    perfluoropentane: {T_min: 168.4 K, T_max: 412.58 K, n: 30, missed: 0, AAD_P_sat_pct: 0.468, AAD_rho_l_pct: 2.39, AAD_rho_v_pct: 0.641, AAD_dH_vap_pct: 0.894}
    propane: {T_min: 147.956 K, T_max: 362.4922 K, n: 30, missed: 0, AAD_P_sat_pct: 0.252, AAD_rho_l_pct: 2.28, AAD_rho_v_pct: 0.603, AAD_dH_vap_pct: 1.15}
    propylene: {T_min: 145.6844 K, T_max: 356.9268 K, n: 30, missed: 0, AAD_P_sat_pct: 0.244, AAD_rho_l_pct: 2.31, AAD_rho_v_pct: 0.614, AAD_dH_vap_pct: 1.21}
    propylene-glycol: {T_min: 269.6 K, T_max: 660.52 K, n: 30, missed: 0, AAD_P_sat_pct: 4.82, AAD_rho_l_pct: 2.03, AAD_rho_v_pct: 5.69, AAD_dH_vap_pct: 1.58}
    propyne: {T_min: 273 K, T_max: 394.6471 K, n: 30, missed: 0, AAD_P_sat_pct: 0.325, AAD_rho_l_pct: 2.77, AAD_rho_v_pct: 0.971, AAD_dH_vap_pct: 0.971}
    R11: {T_min: 188.444 K, T_max: 461.6878 K, n: 30, missed: 0, AAD_P_sat_pct: 0.215, AAD_rho_l_pct: 2.13, AAD_rho_v_pct: 0.496, AAD_dH_vap_pct: 1.02}
    R1123: {T_min: 195.15 K, T_max: 325.0954 K, n: 30, missed: 0, AAD_P_sat_pct: 0.286, AAD_rho_l_pct: 3.01, AAD_rho_v_pct: 0.76, AAD_dH_vap_pct: 1.51}
    R113: {T_min: 236.93 K, T_max: 477.4658 K, n: 30, missed: 0, AAD_P_sat_pct: 0.215, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.726, AAD_dH_vap_pct: 1.22}
    R1130(E): {T_min: 223.31 K, T_max: 505.3762 K, n: 30, missed: 0, AAD_P_sat_pct: 0.268, AAD_rho_l_pct: 2.7, AAD_rho_v_pct: 1.14, AAD_dH_vap_pct: 1.69}
    R1132a: {T_min: 121.048 K, T_max: 296.5676 K, n: 30, missed: 0, AAD_P_sat_pct: 0.261, AAD_rho_l_pct: 2.3, AAD_rho_v_pct: 0.702, AAD_dH_vap_pct: 1.36}
    R1132(E): {T_min: 240 K, T_max: 341.8436 K, n: 30, missed: 0, AAD_P_sat_pct: 0.246, AAD_rho_l_pct: 3.87, AAD_rho_v_pct: 0.697, AAD_dH_vap_pct: 1.47}
    R114: {T_min: 273.15 K, T_max: 412.1955 K, n: 30, missed: 0, AAD_P_sat_pct: 0.177, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.238, AAD_dH_vap_pct: 0.532}
    R115: {T_min: 173.57 K, T_max: 346.04 K, n: 30, missed: 0, AAD_P_sat_pct: 0.341, AAD_rho_l_pct: 2.5, AAD_rho_v_pct: 0.914, AAD_dH_vap_pct: 1.32}
    R116: {T_min: 173.1 K, T_max: 287.1692 K, n: 30, missed: 0, AAD_P_sat_pct: 0.26, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.754, AAD_dH_vap_pct: 1.23}
    R12: {T_min: 154.048 K, T_max: 377.4176 K, n: 30, missed: 0, AAD_P_sat_pct: 0.275, AAD_rho_l_pct: 2.22, AAD_rho_v_pct: 0.626, AAD_dH_vap_pct: 1.1}
    R1224yd(Z): {T_min: 171.476 K, T_max: 420.1162 K, n: 30, missed: 0, AAD_P_sat_pct: 0.32, AAD_rho_l_pct: 2.64, AAD_rho_v_pct: 0.65, AAD_dH_vap_pct: 1.42}
    R123: {T_min: 182.732 K, T_max: 447.6934 K, n: 30, missed: 0, AAD_P_sat_pct: 0.288, AAD_rho_l_pct: 2.49, AAD_rho_v_pct: 0.702, AAD_dH_vap_pct: 1.36}
    R1233zd(E): {T_min: 175.544 K, T_max: 430.0828 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.308, AAD_dH_vap_pct: 0.936}
    R1234yf: {T_min: 147.14 K, T_max: 360.493 K, n: 30, missed: 0, AAD_P_sat_pct: 0.235, AAD_rho_l_pct: 2.51, AAD_rho_v_pct: 0.505, AAD_dH_vap_pct: 1.2}
    R1234ze(E): {T_min: 168.62 K, T_max: 374.8627 K, n: 30, missed: 0, AAD_P_sat_pct: 0.193, AAD_rho_l_pct: 2.54, AAD_rho_v_pct: 0.497, AAD_dH_vap_pct: 1.14}
    R1234ze(Z): {T_min: 273 K, T_max: 414.805 K, n: 30, missed: 0, AAD_P_sat_pct: 0.339, AAD_rho_l_pct: 4.13, AAD_rho_v_pct: 1.57, AAD_dH_vap_pct: 1.98}
    R124: {T_min: 158.1712 K, T_max: 387.5194 K, n: 30, missed: 0, AAD_P_sat_pct: 0.27, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.548, AAD_dH_vap_pct: 1.22}
    R1243zf: {T_min: 150.772 K, T_max: 369.3914 K, n: 30, missed: 0, AAD_P_sat_pct: 0.242, AAD_rho_l_pct: 2.72, AAD_rho_v_pct: 0.614, AAD_dH_vap_pct: 1.38}
    R125: {T_min: 172.52 K, T_max: 332.3938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.237, AAD_rho_l_pct: 2.55, AAD_rho_v_pct: 0.582, AAD_dH_vap_pct: 1.25}
    R13: {T_min: 121.22 K, T_max: 296.9889 K, n: 30, missed: 0, AAD_P_sat_pct: 0.278, AAD_rho_l_pct: 1.92, AAD_rho_v_pct: 0.53, AAD_dH_vap_pct: 0.989}
    R1336mzz(E): {T_min: 200.15 K, T_max: 395.4594 K, n: 30, missed: 0, AAD_P_sat_pct: 0.23, AAD_rho_l_pct: 2.78, AAD_rho_v_pct: 0.566, AAD_dH_vap_pct: 1.15}
    R1336mzz(Z): {T_min: 182.65 K, T_max: 435.61 K, n: 30, missed: 0, AAD_P_sat_pct: 0.297, AAD_rho_l_pct: 2.66, AAD_rho_v_pct: 0.554, AAD_dH_vap_pct: 1.31}
    R134a: {T_min: 169.85 K, T_max: 366.7278 K, n: 30, missed: 0, AAD_P_sat_pct: 0.234, AAD_rho_l_pct: 2.66, AAD_rho_v_pct: 0.733, AAD_dH_vap_pct: 1.47}
    R13I1: {T_min: 158.5759 K, T_max: 388.5109 K, n: 30, missed: 0, AAD_P_sat_pct: 0.194, AAD_rho_l_pct: 2.17, AAD_rho_v_pct: 0.515, AAD_dH_vap_pct: 1.12}
    R14: {T_min: 120 K, T_max: 222.8483 K, n: 30, missed: 0, AAD_P_sat_pct: 0.277, AAD_rho_l_pct: 2.31, AAD_rho_v_pct: 0.854, AAD_dH_vap_pct: 1.42}
    R141b: {T_min: 191 K, T_max: 467.95 K, n: 30, missed: 0, AAD_P_sat_pct: 0.272, AAD_rho_l_pct: 2.5, AAD_rho_v_pct: 0.981, AAD_dH_vap_pct: 1.5}
    R142b: {T_min: 164.1041 K, T_max: 402.055 K, n: 30, missed: 0, AAD_P_sat_pct: 0.31, AAD_rho_l_pct: 2.6, AAD_rho_v_pct: 0.662, AAD_dH_vap_pct: 1.37}
    R143a: {T_min: 161.34 K, T_max: 338.9399 K, n: 30, missed: 0, AAD_P_sat_pct: 0.264, AAD_rho_l_pct: 3, AAD_rho_v_pct: 1.25, AAD_dH_vap_pct: 1.82}
    R152a: {T_min: 154.5644 K, T_max: 378.6828 K, n: 30, missed: 0, AAD_P_sat_pct: 0.229, AAD_rho_l_pct: 2.91, AAD_rho_v_pct: 1.05, AAD_dH_vap_pct: 1.7}
    R161: {T_min: 150.1 K, T_max: 367.745 K, n: 30, missed: 0, AAD_P_sat_pct: 0.229, AAD_rho_l_pct: 3.53, AAD_rho_v_pct: 0.529, AAD_dH_vap_pct: 1.2}
    R21: {T_min: 200 K, T_max: 443.6658 K, n: 30, missed: 0, AAD_P_sat_pct: 0.431, AAD_rho_l_pct: 2.13, AAD_rho_v_pct: 0.761, AAD_dH_vap_pct: 1.45}
    R218: {T_min: 138.008 K, T_max: 338.1196 K, n: 30, missed: 0, AAD_P_sat_pct: 0.361, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.63, AAD_dH_vap_pct: 1.12}
    R22: {T_min: 147.718 K, T_max: 361.9091 K, n: 30, missed: 0, AAD_P_sat_pct: 0.182, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.589, AAD_dH_vap_pct: 1.29}
    R227ea: {T_min: 149.96 K, T_max: 367.4021 K, n: 30, missed: 0, AAD_P_sat_pct: 0.248, AAD_rho_l_pct: 2.41, AAD_rho_v_pct: 0.641, AAD_dH_vap_pct: 1.24}
    R23: {T_min: 119.7172 K, T_max: 293.3071 K, n: 30, missed: 0, AAD_P_sat_pct: 0.291, AAD_rho_l_pct: 2.69, AAD_rho_v_pct: 1.15, AAD_dH_vap_pct: 1.69}
    R236ea: {T_min: 243 K, T_max: 404.1608 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2.85, AAD_rho_v_pct: 0.613, AAD_dH_vap_pct: 1.3}
    R236fa: {T_min: 179.6 K, T_max: 390.1087 K, n: 30, missed: 0, AAD_P_sat_pct: 0.225, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.46, AAD_dH_vap_pct: 1.09}
    R245ca: {T_min: 196 K, T_max: 438.6186 K, n: 30, missed: 0, AAD_P_sat_pct: 0.315, AAD_rho_l_pct: 2.37, AAD_rho_v_pct: 0.47, AAD_dH_vap_pct: 0.95}
    R245fa: {T_min: 171.05 K, T_max: 418.4698 K, n: 30, missed: 0, AAD_P_sat_pct: 0.183, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.441, AAD_dH_vap_pct: 1.05}
    R32: {T_min: 140.502 K, T_max: 344.2299 K, n: 30, missed: 0, AAD_P_sat_pct: 0.253, AAD_rho_l_pct: 3.24, AAD_rho_v_pct: 2.03, AAD_dH_vap_pct: 2.3}
    R365mfc: {T_min: 239 K, T_max: 450.8031 K, n: 30, missed: 0, AAD_P_sat_pct: 0.365, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.618, AAD_dH_vap_pct: 1.47}
    R40: {T_min: 230 K, T_max: 410.2532 K, n: 30, missed: 0, AAD_P_sat_pct: 0.161, AAD_rho_l_pct: 2.22, AAD_rho_v_pct: 2.39, AAD_dH_vap_pct: 2.36}
    R41: {T_min: 129.82 K, T_max: 310.9335 K, n: 30, missed: 0, AAD_P_sat_pct: 0.372, AAD_rho_l_pct: 3.36, AAD_rho_v_pct: 2.23, AAD_dH_vap_pct: 2.47}
    RC318: {T_min: 233.35 K, T_max: 380.6036 K, n: 30, missed: 0, AAD_P_sat_pct: 0.24, AAD_rho_l_pct: 2.57, AAD_rho_v_pct: 0.82, AAD_dH_vap_pct: 1.39}
    sulfur-dioxide: {T_min: 197.7 K, T_max: 422.0272 K, n: 30, missed: 0, AAD_P_sat_pct: 0.233, AAD_rho_l_pct: 2.22, AAD_rho_v_pct: 0.709, AAD_dH_vap_pct: 1.34}
    sulfur-hexafluoride: {T_min: 223.555 K, T_max: 312.3487 K, n: 30, missed: 0, AAD_P_sat_pct: 0.202, AAD_rho_l_pct: 3.33, AAD_rho_v_pct: 0.775, AAD_dH_vap_pct: 1.55}
    tetrahydrofuran: {T_min: 216.08 K, T_max: 529.396 K, n: 30, missed: 0, AAD_P_sat_pct: 0.571, AAD_rho_l_pct: 2.53, AAD_rho_v_pct: 0.929, AAD_dH_vap_pct: 1.22}
    toluene: {T_min: 236.6996 K, T_max: 579.9141 K, n: 30, missed: 0, AAD_P_sat_pct: 0.416, AAD_rho_l_pct: 2.54, AAD_rho_v_pct: 0.741, AAD_dH_vap_pct: 1.13}
    trans-2-butene: {T_min: 171.4442 K, T_max: 420.0383 K, n: 30, missed: 0, AAD_P_sat_pct: 0.37, AAD_rho_l_pct: 2.53, AAD_rho_v_pct: 0.642, AAD_dH_vap_pct: 1.37}
    undecane: {T_min: 255.52 K, T_max: 626.024 K, n: 30, missed: 0, AAD_P_sat_pct: 0.847, AAD_rho_l_pct: 2.78, AAD_rho_v_pct: 0.597, AAD_dH_vap_pct: 1.41}
    vinyl-chloride: {T_min: 170 K, T_max: 416.5 K, n: 30, missed: 0, AAD_P_sat_pct: 0.484, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 1.23, AAD_dH_vap_pct: 1.59}
    water: {T_min: 273.16 K, T_max: 634.1541 K, n: 30, missed: 0, AAD_P_sat_pct: 0.219, AAD_rho_l_pct: 6.02, AAD_rho_v_pct: 1.63, AAD_dH_vap_pct: 1.74}
    xenon: {T_min: 161.4 K, T_max: 283.9379 K, n: 30, missed: 0, AAD_P_sat_pct: 0.25, AAD_rho_l_pct: 2.73, AAD_rho_v_pct: 0.735, AAD_dH_vap_pct: 1.45}
