<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr" sourcelanguage="en">
  <context>
    <name>Harita</name>
    <message>
      <source>{kind}: {count} in all.</source>
      <translation>{kind}: toplam {count}.</translation>
    </message>
    <message>
      <source>{kind}: {count} in all; the first {cap} are listed above.</source>
      <translation>{kind}: toplam {count}; ilk {cap} tanesi yukarıda listelendi.</translation>
    </message>
    <message>
      <source>Measured within {km:g} km of latitude {lat:.10g}°, longitude {lon:.10g}°, on the ellipsoid “{ellipsoid}”. Every projection has unit scale at this origin.</source>
      <translation>“{ellipsoid}” elipsoidinde, {lat:.10g}° enlemi ve {lon:.10g}° boylamının {km:g} km çevresinde ölçüldü. Bu başlangıç noktasında her projeksiyonun ölçeği birdir.</translation>
    </message>
    <message>
      <source>Conformal projections compared</source>
      <translation>Konform projeksiyonların karşılaştırılması</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>Projeksiyon</translation>
    </message>
    <message>
      <source>Largest τ (″)</source>
      <translation>En büyük τ (″)</translation>
    </message>
    <message>
      <source>Offset (m)</source>
      <translation>Yanal sapma (m)</translation>
    </message>
    <message>
      <source>Coefficient</source>
      <translation>Katsayı</translation>
    </message>
    <message>
      <source>In the paper</source>
      <translation>Makalede</translation>
    </message>
    <message>
      <source>Least scale</source>
      <translation>En küçük ölçek</translation>
    </message>
    <message>
      <source>Greatest scale</source>
      <translation>En büyük ölçek</translation>
    </message>
    <message>
      <source>τ is the angle at the origin between the image of a geodesic and its chord; the offset is how far that angle moves the end of the line sideways. The coefficient is the largest τ divided by η² tan φ (L/R)³, where L is the chord, and η² = e′² cos² φ and the mean radius R belong to the origin. It is left out where that unit vanishes.</source>
      <translation>τ, başlangıç noktasında jeodezik eğrinin izdüşümü ile kirişi arasındaki açıdır; yanal sapma, bu açının çizginin ucunu yana ne kadar kaydırdığıdır. Katsayı, en büyük τ'nun η² tan φ (L/R)³ ile bölümüdür; burada L kiriştir, η² = e′² cos² φ ve ortalama yarıçap R başlangıç noktasına aittir. Bu birimin sıfır olduğu yerde verilmez.</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <source>τ (″)</source>
      <translation>τ (″)</translation>
    </message>
    <message>
      <source>Distance from the origin (km)</source>
      <translation>Başlangıç noktasından uzaklık (km)</translation>
    </message>
    <message>
      <source>Scale error (mm/km)</source>
      <translation>Ölçek hatası (mm/km)</translation>
    </message>
    <message>
      <source>τ for the geodesics that end on the rim</source>
      <translation>Bölgenin kenarında biten jeodezik eğriler için τ</translation>
    </message>
    <message>
      <source>The largest scale error at each distance</source>
      <translation>Her uzaklıktaki en büyük ölçek hatası</translation>
    </message>
    <message>
      <source>Nearly straight geodesics from the origin</source>
      <translation>Başlangıç noktasından çıkan jeodezik eğriler hemen hemen doğru</translation>
    </message>
    <message>
      <source>True scale along a line</source>
      <translation>Bir çizgi boyunca gerçek ölçek</translation>
    </message>
    <message>
      <source>Compare conformal projections</source>
      <translation>Konform projeksiyonları karşılaştır</translation>
    </message>
    <message>
      <source>Compares how much six conformal projections bend geodesics in a region.</source>
      <translation>Altı konform projeksiyonun bir bölgede jeodezikleri ne kadar eğdiğini karşılaştırır.</translation>
    </message>
    <message>
      <source>Helps to choose a conformal projection for the region within a distance of an origin. Real geodesics are drawn from the origin in each of the six projections of “Reproject to a conformal projection”.</source>
      <translation>Bir başlangıç noktasına belli bir uzaklık içindeki bölge için konform projeksiyon seçmeye yardım eder. “Konform projeksiyona dönüştür” aracının altı projeksiyonunun her birinde, başlangıç noktasından gerçek jeodezik eğriler çizilir.</translation>
    </message>
    <message>
      <source>tau_max is the largest angle at the origin, in arcseconds, between the image of a geodesic and its chord. scale_min and scale_max are the range of the scale factor. For the three projections that F. Hunger compares, tau_coeff is the measured value of his coefficient: about 0.064 for Lagrange's, 0.167 for Roussilhe's and 0.056 for his own.</source>
      <translation>tau_max, başlangıç noktasında jeodezik eğrinin izdüşümü ile kirişi arasındaki en büyük açıdır (açı saniyesi). scale_min ve scale_max, ölçek katsayısının sınırlarıdır. F. Hunger'in karşılaştırdığı üç projeksiyonda tau_coeff, onun katsayısının ölçülen değeridir: Lagrange için yaklaşık 0.064, Roussilhe için 0.167, kendi projeksiyonu için 0.056.</translation>
    </message>
    <message>
      <source>A projection that cannot hold the region keeps its row, with empty values and a warning. With no layer to take it from, the default ellipsoid is WGS 84.</source>
      <translation>Bölgeyi kapsayamayan projeksiyonun satırı boş değerlerle kalır ve uyarı verilir. Elipsoidin alınacağı bir katman olmadığından varsayılan elipsoit WGS 84'tür.</translation>
    </message>
    <message>
      <source>conformal,projection,compare,choose,geodesic,chord,scale,Hunger,Roussilhe,Lagrange</source>
      <translation>konform,projeksiyon,karşılaştır,seç,jeodezik eğri,kiriş,ölçek,Hunger,Roussilhe,Lagrange</translation>
    </message>
    <message>
      <source>Radius of the region (metres)</source>
      <translation>Bölgenin yarıçapı (metre)</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Karşılaştırma</translation>
    </message>
    <message>
      <source>{projection} is not measured. {reason}</source>
      <translation>{projection} ölçülmedi. {reason}</translation>
    </message>
    <message>
      <source>The polygon holds ground beyond the projection's range, which is {range}.</source>
      <translation>Çokgen, projeksiyonun geçerlilik bölgesi dışındaki yerleri kapsıyor. Bölge: {range}.</translation>
    </message>
    <message>
      <source>This QGIS cannot build the CRS “{name}”.</source>
      <translation>Bu QGIS, “{name}” KRS'sini oluşturamıyor.</translation>
    </message>
    <message>
      <source>Latitude of the origin (degrees)</source>
      <translation>Başlangıç noktasının enlemi (derece)</translation>
    </message>
    <message>
      <source>Longitude of the origin (degrees)</source>
      <translation>Başlangıç noktasının boylamı (derece)</translation>
    </message>
    <message>
      <source>Latitude of the vertex (degrees)</source>
      <translation>Tepe noktasının enlemi (derece)</translation>
    </message>
    <message>
      <source>Longitude of the vertex (degrees)</source>
      <translation>Tepe noktasının boylamı (derece)</translation>
    </message>
    <message>
      <source>{longitude} is given, so {latitude} needs a value too.</source>
      <translation>{longitude} verildiğinden {latitude} için de bir değer gerekir.</translation>
    </message>
    <message>
      <source>The point whose geodesics are drawn straight; empty for the nearer pole. The oblique Mercator projection uses only its direction from the origin.</source>
      <translation>Jeodezik eğrileri doğru olarak çizilen nokta; yakın kutup için boş bırakın. Eğik Mercator projeksiyonu bu noktanın yalnızca başlangıç noktasından yönünü kullanır.</translation>
    </message>
    <message>
      <source>Empty for the origin's meridian.</source>
      <translation>Başlangıç noktasının meridyeni için boş bırakın.</translation>
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation>{parameter} için bir değer gerekir.</translation>
    </message>
    <message>
      <source>Reproject to a conformal projection</source>
      <translation>Konform projeksiyona dönüştür</translation>
    </message>
    <message>
      <source>Reprojects a layer to or from a conformal map centred on your origin.</source>
      <translation>Bir katmanı, başlangıç noktanıza göre kurulan konform haritaya ya da bu haritadan dönüştürür.</translation>
    </message>
    <message>
      <source>The layer's CRS, {crs}, is not the projection that these parameters define. Its coordinates are read as metres in that projection all the same.</source>
      <translation>Katmanın KRS'si ({crs}), bu parametrelerin tanımladığı projeksiyon değil. Koordinatları yine de o projeksiyonda metre olarak okunuyor.</translation>
    </message>
    <message>
      <source>Reprojects a layer to a conformal projection about an origin, or back. The origin becomes (0, 0), with unit scale and north up; x is east and y north, in metres. Points gain the scale factor (scale) and the angle in degrees clockwise from true north to grid north (converg); a multipoint gains those of its first point.</source>
      <translation>Bir katmanı, bir başlangıç noktası çevresindeki konform projeksiyona ya da geriye dönüştürür. Başlangıç noktası (0, 0) olur; orada ölçek birdir ve kuzey yukarıdadır; x doğuya, y kuzeye doğru metre cinsindendir. Noktalara ölçek katsayısı (scale) ve coğrafi kuzeyden grid kuzeyine saat yönünde derece cinsinden açı (converg) eklenir; çoklu noktaya ilk noktasınınkiler eklenir.</translation>
    </message>
    <message>
      <source>To reproduce a national grid, give its scale factor and its false easting and northing among the advanced parameters. They apply in both directions.</source>
      <translation>Bir ulusal koordinat sistemini elde etmek için ölçek çarpanını, sağa ve yukarı öteleme değerlerini gelişmiş parametrelerde verin. Bunlar iki yönde de uygulanır.</translation>
    </message>
    <message>
      <source>After F. Hunger, the oblique conic projection draws the geodesics through any vertex straight, Lagrange's those through the origin, and the oblique Mercator those through the point a quarter circle away towards the vertex. This is exact on a sphere and very nearly so on the ellipsoid. “Compare conformal projections” helps to choose.</source>
      <translation>F. Hunger'e göre eğik konik projeksiyon herhangi bir tepe noktasından, Lagrange projeksiyonu başlangıç noktasından, eğik Mercator ise tepe yönünde çeyrek daire uzaktaki noktadan geçen jeodezik eğrileri doğru olarak gösterir. Bu, kürede tam, elipsoitte çok yakın olarak geçerlidir. Seçim için “Konform projeksiyonları karşılaştır” aracını kullanın.</translation>
    </message>
    <message>
      <source>The range is 9000 km from the origin for the conic and Mercator projections, 15000 km for Lagrange's, and 3100 km for Roussilhe's and Hunger's; for Gauss-Krueger it is 3900 km from the central meridian. The first three have a seam along the meridian opposite the origin, and the conic one has another behind its vertex. Features out of range or across a seam are rejected.</source>
      <translation>Geçerlilik bölgesi, başlangıç noktasından konik ve Mercator projeksiyonlarında 9000 km, Lagrange'da 15000 km, Roussilhe ve Hunger'de 3100 km; Gauss-Krüger'de orta meridyenden 3900 km'dir. İlk üçünde başlangıç noktasının karşı meridyeni boyunca bir kesik, konikte ayrıca tepenin arkasında bir kesik daha vardır. Bölgenin dışındaki veya kesiği aşan nesneler reddedilir.</translation>
    </message>
    <message>
      <source>The output has a real CRS, which works in a QGIS without this plugin. Save it as a GeoPackage: several other formats cannot hold the CRS.</source>
      <translation>Çıktının, bu eklenti olmayan QGIS'te de çalışan gerçek bir KRS'si vardır. GeoPackage olarak kaydedin: başka birçok biçim bu KRS'yi saklayamaz.</translation>
    </message>
    <message>
      <source>The largest gap between an output edge and the true image of the input edge. 0 moves the vertices and adds none.</source>
      <translation>Çıktı kenarı ile girdi kenarının gerçek izdüşümü arasındaki en büyük açıklık. 0 verilirse köşeler taşınır, yenisi eklenmez.</translation>
    </message>
    <message>
      <source>This is not the ellipsoid of the layer's CRS. No datum is shifted, so the output may lie hundreds of metres from the input on a map. To change the datum, reproject the layer first.</source>
      <translation>Bu, katmanın KRS'sinin elipsoidi değil. Datum dönüşümü yapılmadığından çıktı, haritada girdiden yüzlerce metre uzakta kalabilir. Datumu değiştirmek için önce katmanı dönüştürün.</translation>
    </message>
    <message>
      <source>conformal,reproject,crs,oblique,Lambert,conic,stereographic,Mercator,Lagrange,Roussilhe,Hunger,Gauss-Krueger,scale,convergence</source>
      <translation>konform,projeksiyon dönüşümü,krs,eğik,Lambert,konik,stereografik,Mercator,Lagrange,Roussilhe,Hunger,Gauss-Krüger,ölçek,meridyen yakınsaması</translation>
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation>Tolerans (m)</translation>
    </message>
    <message>
      <source>False easting (m)</source>
      <translation>Sağa öteleme (m)</translation>
    </message>
    <message>
      <source>False northing (m)</source>
      <translation>Yukarı öteleme (m)</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Girdi katmanı</translation>
    </message>
    <message>
      <source>Inverse: from x and y to longitude and latitude</source>
      <translation>Ters dönüşüm: x ve y'den boylam ve enleme</translation>
    </message>
    <message>
      <source>Reprojected</source>
      <translation>Projeksiyonu dönüştürülmüş</translation>
    </message>
    <message>
      <source>This projection has no vertex, so the one given is not used.</source>
      <translation>Bu projeksiyonun tepe noktası olmadığından verilen nokta kullanılmadı.</translation>
    </message>
    <message>
      <source>The coordinates are exact, but for this origin and vertex PROJ computes the output's CRS up to {gap:.2g} m off.</source>
      <translation>Koordinatlar kesindir, ancak bu başlangıç ve tepe noktası için PROJ, çıktının KRS'sini en çok {gap:.2g} m hatayla hesaplar.</translation>
    </message>
    <message>
      <source>Scale factor at the origin</source>
      <translation>Başlangıç noktasındaki ölçek çarpanı</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}</source>
      <translation>Elipsoit: {name}</translation>
    </message>
    <message>
      <source>Latitude {lat:.8g}°, longitude {lon:.8g}° is beyond the projection's range, which is {range}.</source>
      <translation>{lat:.8g}° enlemi, {lon:.8g}° boylamı projeksiyonun geçerlilik bölgesinin dışında. Bölge: {range}.</translation>
    </message>
    <message>
      <source>An edge crosses the seam at which the projection is cut open.</source>
      <translation>Bir kenar, projeksiyonun açıldığı kesiği aşıyor.</translation>
    </message>
    <message>
      <source>The position ({x:.10g}, {y:.10g}) is off the map, whose range is {range}.</source>
      <translation>({x:.10g}, {y:.10g}) konumu haritanın dışında. Geçerlilik bölgesi: {range}.</translation>
    </message>
    <message>
      <source>Sinusoidal</source>
      <translation>Sinüzoidal</translation>
    </message>
    <message>
      <source>Lambert cylindrical equal-area</source>
      <translation>Lambert alan koruyan silindirik</translation>
    </message>
    <message>
      <source>McBryde-Thomas flat-polar quartic</source>
      <translation>McBryde-Thomas düz kutuplu kuartik</translation>
    </message>
    <message>
      <source>The CRS {crs} is not tied to the Earth.</source>
      <translation>{crs} KRS'si yeryüzüne bağlı değil.</translation>
    </message>
    <message>
      <source>QGIS cannot transform from {source} to {target}.</source>
      <translation>QGIS, {source} sisteminden {target} sistemine dönüşüm yapamıyor.</translation>
    </message>
    <message>
      <source>{parameter} must be between {minimum:.10g} and {maximum:.10g}, not {value:.10g}.</source>
      <translation>{parameter} {minimum:.10g} ile {maximum:.10g} arasında olmalıdır; verilen: {value:.10g}.</translation>
    </message>
    <message>
      <source>{parameter} has no option {value}.</source>
      <translation>{parameter} için {value} diye bir seçenek yok.</translation>
    </message>
    <message>
      <source>World maps</source>
      <translation>Dünya haritaları</translation>
    </message>
    <message>
      <source>Maritime boundaries</source>
      <translation>Deniz sınırları</translation>
    </message>
    <message>
      <source>Latitudes</source>
      <translation>Enlemler</translation>
    </message>
    <message>
      <source>Survey reductions</source>
      <translation>Ölçülerin indirgenmesi</translation>
    </message>
    <message>
      <source>Conformal projections</source>
      <translation>Konform projeksiyonlar</translation>
    </message>
    <message>
      <source>Cancelled: the outputs are incomplete.</source>
      <translation>İptal edildi: çıktılar eksiktir.</translation>
    </message>
    <message>
      <source>{output} would overwrite {other}. Choose another file for it.</source>
      <translation>{output}, {other} üzerine yazılırdı. Bunun için başka bir dosya seçin.</translation>
    </message>
    <message>
      <source>The format of {file} holds only WGS 84, so its coordinates are back in degrees. To keep the projection, write a GeoPackage (.gpkg) instead.</source>
      <translation>{file} dosyasının biçimi yalnızca WGS 84 tutar; bu yüzden koordinatları yeniden dereceye döndü. Projeksiyonu korumak için GeoPackage (.gpkg) yazın.</translation>
    </message>
    <message>
      <source>The format of {file} cannot hold this CRS: the file will open with no CRS or a wrong one. Write a GeoPackage (.gpkg) instead.</source>
      <translation>{file} dosyasının biçimi bu KRS'yi saklayamaz: dosya KRS'siz ya da yanlış bir KRS ile açılacak. Bunun yerine GeoPackage (.gpkg) yazın.</translation>
    </message>
    <message>
      <source>{parameter}: there is no such layer or file as “{value}”.</source>
      <translation>{parameter}: “{value}” diye bir katman ya da dosya yok.</translation>
    </message>
    <message>
      <source>{parameter} is empty.</source>
      <translation>{parameter} boş.</translation>
    </message>
    <message>
      <source>QGIS cannot open “{file}” as a raster.</source>
      <translation>QGIS “{file}” dosyasını raster olarak açamıyor.</translation>
    </message>
    <message>
      <source>Choose {parameter}. The layer “{layer}” has: {fields}.</source>
      <translation>{parameter} seçilmelidir. “{layer}” katmanının alanları: {fields}.</translation>
    </message>
    <message>
      <source>{parameter}: the layer “{layer}” has no field “{field}”. It has: {fields}.</source>
      <translation>{parameter}: “{layer}” katmanında “{field}” alanı yok. Bulunan alanlar: {fields}.</translation>
    </message>
    <message>
      <source>{parameter}: the field “{field}” is used.</source>
      <translation>{parameter}: “{field}” alanı kullanılıyor.</translation>
    </message>
    <message>
      <source>Could not read the model “{file}”.</source>
      <translation>“{file}” modeli okunamadı.</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>Elipsoit</translation>
    </message>
    <message>
      <source>Rejected features</source>
      <translation>Reddedilen nesneler</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapor</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML dosyaları (*.html)</translation>
    </message>
    <message>
      <source>Sphere (R = 6371008.8 m)</source>
      <translation>Küre (R = 6371008.8 m)</translation>
    </message>
    <message>
      <source>That of the layer's CRS</source>
      <translation>Katmanın KRS'sinin elipsoidi</translation>
    </message>
    <message>
      <source>The input already has a field “{name}”; the new one is “{new}”.</source>
      <translation>Girdide “{name}” alanı zaten var; yeni alanın adı “{new}”.</translation>
    </message>
    <message>
      <source>Rows with no geometry in “{output}”: {count}. Its format may drop them or put them at (0, 0). Write a GeoPackage (.gpkg) instead.</source>
      <translation>“{output}” çıktısında geometrisiz satır sayısı: {count}. Bu biçim onları atabilir ya da (0, 0) noktasına koyabilir. Bunun yerine GeoPackage (.gpkg) yazın.</translation>
    </message>
    <message>
      <source>Feature {id}</source>
      <translation>Nesne {id}</translation>
    </message>
    <message>
      <source>A ring runs round the Earth more than {n} times.</source>
      <translation>Bir halka Dünya'nın çevresini {n} kereden çok dolanıyor.</translation>
    </message>
    <message>
      <source>The polygon has no area, so nothing is left of it after the cut.</source>
      <translation>Çokgenin alanı olmadığından kesimden sonra geriye bir şey kalmıyor.</translation>
    </message>
    <message>
      <source>The tolerance needs more than {limit} new vertices for it; use a larger one.</source>
      <translation>Bu tolerans, nesne için {limit} adetten çok yeni köşe gerektiriyor; daha büyük bir tolerans kullanın.</translation>
    </message>
    <message>
      <source>The position ({x:.10g}, {y:.10g}) is no longitude and latitude, but the layer's CRS is in degrees. If these are metres, assign the right CRS.</source>
      <translation>({x:.10g}, {y:.10g}) konumu boylam ve enlem olamaz, oysa katmanın KRS'si derece cinsinden. Değerler metre ise doğru KRS'yi atayın.</translation>
    </message>
    <message>
      <source>Feature {id} reaches beyond a pole; only its part on the Earth is kept.</source>
      <translation>Nesne {id} bir kutbun ötesine uzanıyor; yalnızca Yer üzerindeki bölümü korundu.</translation>
    </message>
    <message>
      <source>Feature {id} overshoots the antimeridian by under 0.001°, and now ends on it.</source>
      <translation>Nesne {id}, 180. meridyeni 0.001°'den az aşıyordu; artık bu meridyende bitiyor.</translation>
    </message>
    <message>
      <source>The latitude {y:.10g} is beyond a pole. Are the axes swapped?</source>
      <translation>{y:.10g} enlemi kutbun ötesinde. Eksenler yer değiştirmiş olabilir mi?</translation>
    </message>
    <message>
      <source>Features ended at a pole</source>
      <translation>Kutupta bitirilen nesneler</translation>
    </message>
    <message>
      <source>Features ended on the antimeridian</source>
      <translation>180. meridyende bitirilen nesneler</translation>
    </message>
    <message>
      <source>Feature {id}: the layer's corners on a pole have arbitrary longitudes, so its sides were taken there along meridians.</source>
      <translation>Nesne {id}: katmanın kutuptaki köşelerinin boylamları gelişigüzel olduğundan kenarları kutba meridyenler boyunca götürüldü.</translation>
    </message>
    <message>
      <source>Feature {id}: a polygon's first ring lies inside another, and was taken as a hole.</source>
      <translation>Nesne {id}: bir çokgenin ilk halkası başka bir halkanın içinde kalıyor; delik olarak alındı.</translation>
    </message>
    <message>
      <source>Feature {id}: an edge spans over 180° of longitude and was taken the short way, across the antimeridian.</source>
      <translation>Nesne {id}: bir kenarın boylam farkı 180°'den büyük; kenar kısa yoldan, 180. meridyen üzerinden geçirildi.</translation>
    </message>
    <message>
      <source>Feature {id}: an edge spans over 180° of longitude and was taken as drawn, the long way round the Earth.</source>
      <translation>Nesne {id}: bir kenarın boylam farkı 180°'den büyük; kenar çizildiği gibi, Yer'in çevresinde uzun yoldan geçirildi.</translation>
    </message>
    <message>
      <source>Features with a corner on a pole</source>
      <translation>Bir köşesi kutupta olan nesneler</translation>
    </message>
    <message>
      <source>Features whose rings were reordered</source>
      <translation>Halkaları yeniden sıralanan nesneler</translation>
    </message>
    <message>
      <source>Features taken across the antimeridian</source>
      <translation>180. meridyen üzerinden geçirilen nesneler</translation>
    </message>
    <message>
      <source>To cross the antimeridian, use longitudes from 0 to 360.</source>
      <translation>180. meridyeni geçmek için 0 ile 360 arasındaki boylamları kullanın.</translation>
    </message>
    <message>
      <source>Features that run the long way round the Earth</source>
      <translation>Yer'in çevresinde uzun yoldan giden nesneler</translation>
    </message>
    <message>
      <source>{parameter} changes this.</source>
      <translation>Bu davranış {parameter} ile değiştirilir.</translation>
    </message>
    <message>
      <source>The position ({x:.10g}, {y:.10g}) lies outside the range of {crs}.</source>
      <translation>({x:.10g}, {y:.10g}) konumu {crs} sisteminin geçerlilik bölgesi dışında.</translation>
    </message>
    <message>
      <source>Feature {id} passes the outline of its map; only its part on the Earth is kept.</source>
      <translation>Nesne {id} haritasının çerçevesini aşıyor; yalnızca Yer üzerindeki bölümü korundu.</translation>
    </message>
    <message>
      <source>Features ended at the outline</source>
      <translation>Çerçevede bitirilen nesneler</translation>
    </message>
    <message>
      <source>The polygon could not be cut: {cause}</source>
      <translation>Çokgen kesilemedi: {cause}</translation>
    </message>
    <message>
      <source>The polygon has no area inside the map's outline.</source>
      <translation>Çokgenin harita çerçevesi içinde alanı yok.</translation>
    </message>
    <message>
      <source>{parameter} must be 0 or at least {limit:g} m, not {value:g}.</source>
      <translation>{parameter} 0 ya da en az {limit:g} m olmalıdır; verilen: {value:g}.</translation>
    </message>
    <message>
      <source>It is a {type}, which this output cannot hold beside the layer's own type. Write a GeoPackage (.gpkg), or open each of the file's geometry types as a layer.</source>
      <translation>Türü {type}; bu çıktı onu katmanın kendi türüyle birlikte tutamaz. GeoPackage (.gpkg) olarak yazın ya da dosyadaki her geometri türünü ayrı bir katman olarak açın.</translation>
    </message>
    <message>
      <source>An edge leaves the range of the projection.</source>
      <translation>Bir kenar, projeksiyonun geçerlilik bölgesinden çıkıyor.</translation>
    </message>
    <message>
      <source>The position ({x:.10g}, {y:.10g}) lies outside the map.</source>
      <translation>({x:.10g}, {y:.10g}) konumu haritanın dışında.</translation>
    </message>
    <message>
      <source>The position ({x:.10g}, {y:.10g}) is not a pair of finite numbers.</source>
      <translation>({x:.10g}, {y:.10g}) konumu sonlu iki sayıdan oluşmuyor.</translation>
    </message>
    <message>
      <source>Convert latitude</source>
      <translation>Enlem dönüştür</translation>
    </message>
    <message>
      <source>Converts latitudes from one of seven kinds to another, into a new field.</source>
      <translation>Enlemleri yedi türün birinden ötekine dönüştürüp yeni bir alana yazar.</translation>
    </message>
    <message>
      <source>{ellipsoid} is chosen, so {crs} is not used.</source>
      <translation>{ellipsoid} seçildiği için {crs} kullanılmıyor.</translation>
    </message>
    <message>
      <source>A point's latitude is geodetic. To convert from another kind, choose {parameter}.</source>
      <translation>Bir noktanın enlemi coğrafi enlemdir. Başka bir türden dönüştürmek için şunu seçin: {parameter}.</translation>
    </message>
    <message>
      <source>Converts between geodetic, isometric, conformal, geocentric, reduced, authalic and rectifying latitude, and adds the result as a new field. With the same kind on both sides, it only changes the unit.</source>
      <translation>Coğrafi, izometrik, konform, jeosentrik, indirgenmiş, otalik ve rektifiye enlemler arasında dönüşüm yapar ve sonucu yeni bir alan olarak ekler. İki tarafta aynı tür seçilirse yalnızca birimi değiştirir.</translation>
    </message>
    <message>
      <source>Latitudes come from a field, or from the points if no field is chosen. Text may be written like 38.5, 38,5, 38°30'00"N or 38 30 00. The units apply to the isometric latitude too: choose radians for the plain number q.</source>
      <translation>Enlemler bir alandan, alan seçilmezse noktalardan alınır. Metin 38.5, 38,5, 38°30'00"K veya 38 30 00 biçiminde yazılabilir. Birimler izometrik enlem için de geçerlidir: yalın q sayısı için radyanı seçin.</translation>
    </message>
    <message>
      <source>Every row is kept. A value that cannot be converted gives NULL, a warning, and a row with the reason among the rejected features.</source>
      <translation>Bütün satırlar korunur. Dönüştürülemeyen değer NULL olur, uyarı verilir ve satır, nedeniyle birlikte reddedilen nesnelere yazılır.</translation>
    </message>
    <message>
      <source>The exact method is the most accurate. The others are the ways from isometric to geodetic latitude that Ahmet Kaya compared; the log gives their largest error.</source>
      <translation>En doğru yöntem kesin yöntemdir. Diğerleri, Ahmet Kaya'nın karşılaştırdığı, izometrik enlemden coğrafi enleme geçiş yollarıdır; en büyük hataları günlükte verilir.</translation>
    </message>
    <message>
      <source>Geodetic</source>
      <translation>Coğrafi (jeodezik)</translation>
    </message>
    <message>
      <source>Isometric</source>
      <translation>İzometrik</translation>
    </message>
    <message>
      <source>Conformal</source>
      <translation>Konform</translation>
    </message>
    <message>
      <source>Geocentric</source>
      <translation>Jeosentrik</translation>
    </message>
    <message>
      <source>Reduced (parametric)</source>
      <translation>İndirgenmiş (parametrik)</translation>
    </message>
    <message>
      <source>Authalic</source>
      <translation>Otalik (alan koruyan)</translation>
    </message>
    <message>
      <source>Rectifying</source>
      <translation>Rektifiye (uzunluk koruyan)</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Kesin</translation>
    </message>
    <message>
      <source>Fixed-point iteration</source>
      <translation>Basit iterasyon</translation>
    </message>
    <message>
      <source>Kaya's series</source>
      <translation>Kaya serisi</translation>
    </message>
    <message>
      <source>Day's series</source>
      <translation>Day serisi</translation>
    </message>
    <message>
      <source>Bowring's series</source>
      <translation>Bowring serisi</translation>
    </message>
    <message>
      <source>Bowring's extended series</source>
      <translation>Genişletilmiş Bowring serisi</translation>
    </message>
    <message>
      <source>Runge-Kutta</source>
      <translation>Runge-Kutta</translation>
    </message>
    <message>
      <source>Local Taylor series (both directions)</source>
      <translation>Yerel Taylor serisi (iki yönde)</translation>
    </message>
    <message>
      <source>This method differs from the exact one by up to {error:.2g}″ on these rows.</source>
      <translation>Bu yöntem, bu satırlarda kesin yöntemden en çok {error:.2g}″ farklıdır.</translation>
    </message>
    <message>
      <source>latitude,isometric,conformal,geocentric,reduced,parametric,authalic,rectifying,auxiliary,dms,degrees,gon,radians</source>
      <translation>enlem,izometrik enlem,konform,jeosentrik,indirgenmiş,parametrik,otalik,rektifiye,yardımcı enlem,dds,derece,grad,radyan</translation>
    </message>
    <message>
      <source>Leave it empty to convert the latitude of each point.</source>
      <translation>Her noktanın kendi enlemini dönüştürmek için boş bırakın.</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Kaynak enlem türü</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Hedef enlem türü</translation>
    </message>
    <message>
      <source>A CRS whose ellipsoid replaces that of the layer's CRS. No datum is shifted.</source>
      <translation>Elipsoidi, katmanın KRS'sindekinin yerine geçen bir KRS. Datum dönüşümü yapılmaz.</translation>
    </message>
    <message>
      <source>The unit of plain numbers. Text with a degree sign is read as degrees.</source>
      <translation>Yalın sayıların birimi. Derece işareti taşıyan metin derece olarak okunur.</translation>
    </message>
    <message>
      <source>Unit of the result</source>
      <translation>Sonucun birimi</translation>
    </message>
    <message>
      <source>Name of the new field</source>
      <translation>Yeni alanın adı</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>Dönüştürülmüş</translation>
    </message>
    <message>
      <source>Largest error of the method (″)</source>
      <translation>Yöntemin en büyük hatası (″)</translation>
    </message>
    <message>
      <source>The chosen method is not for this conversion; the exact one is used.</source>
      <translation>Seçilen yöntem bu dönüşüm için değildir; kesin yöntem kullanılıyor.</translation>
    </message>
    <message>
      <source>{value:.10g}° is a pole, whose isometric latitude is infinite.</source>
      <translation>{value:.10g}° kutuptur ve izometrik enlemi sonsuzdur.</translation>
    </message>
    <message>
      <source>{value:.10g}° is too near a pole for this method; choose the exact one.</source>
      <translation>{value:.10g}° bu yöntem için kutba fazla yakın; kesin yöntemi seçin.</translation>
    </message>
    <message>
      <source>Latitude field</source>
      <translation>Enlem alanı</translation>
    </message>
    <message>
      <source>Take the ellipsoid from</source>
      <translation>Elipsoidin alınacağı KRS</translation>
    </message>
    <message>
      <source>Unit of the field</source>
      <translation>Alanın birimi</translation>
    </message>
    <message>
      <source>Decimals of the seconds in text</source>
      <translation>Metinde saniyenin ondalık basamak sayısı</translation>
    </message>
    <message>
      <source>Method from isometric to geodetic</source>
      <translation>İzometrik enlemden coğrafi enleme geçiş yöntemi</translation>
    </message>
    <message>
      <source>Runge-Kutta steps</source>
      <translation>Runge-Kutta adım sayısı</translation>
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation>{parameter} bilinen bir KRS değil.</translation>
    </message>
    <message>
      <source>Import coordinates</source>
      <translation>Koordinatları içe aktar</translation>
    </message>
    <message>
      <source>Turns a list of coordinates into points, joined by geodesics or loxodromes.</source>
      <translation>Bir koordinat listesini, jeodezik eğriler ya da loksodromlarla birleştirilmiş noktalara çevirir.</translation>
    </message>
    <message>
      <source>Leave it empty to find the field by its name.</source>
      <translation>Alanın adından bulunması için boş bırakın.</translation>
    </message>
    <message>
      <source>{crs} is not geographic. The list is read as degrees on its datum, {datum}.</source>
      <translation>{crs} coğrafi değil. Liste, onun datumu olan {datum} üzerinde derece olarak okunuyor.</translation>
    </message>
    <message>
      <source>Reads the list of coordinates of a treaty or a baseline decree, from a text file or a spreadsheet, in any spelling of angles. Degrees, minutes, seconds and the hemisphere may have columns of their own, and a heading such as “Longitude West” gives the hemisphere. The log says which columns were used.</source>
      <translation>Bir antlaşmanın ya da esas hat kararnamesinin koordinat listesini, açıların yazılışı ne olursa olsun, metin dosyasından ya da hesap tablosundan okur. Derece, dakika, saniye ve yarımküre ayrı sütunlarda olabilir; “Batı boylamı” gibi bir başlık yarımküreyi belirtir. Hangi sütunların kullanıldığı günlüğe yazılır.</translation>
    </message>
    <message>
      <source>Each point gains the length of the leg to the next one (leg_m, leg_nm) and its azimuth. The lines follow geodesics or loxodromes on the ellipsoid of the datum, with enough vertices for other tools to measure from, and are cut at ±180°.</source>
      <translation>Her noktaya, sonraki noktaya giden kenarın uzunluğu (leg_m, leg_nm) ve azimutu eklenir. Çizgiler datumun elipsoidi üzerinde jeodezik eğrileri ya da loksodromları izler, başka araçların ölçüm yapmasına yetecek kadar köşe içerir ve ±180°'de kesilir.</translation>
    </message>
    <message>
      <source>A row without a readable position is rejected, and its line is broken there. No datum is shifted: choose the one that the list names.</source>
      <translation>Konumu okunamayan satır reddedilir ve çizgisi orada kopar. Datum dönüşümü yapılmaz: listenin belirttiği datumu seçin.</translation>
    </message>
    <message>
      <source>For values with no sign or letter, and those with the letter O.</source>
      <translation>İşareti ya da harfi olmayan değerler ile O harfini taşıyanlar için.</translation>
    </message>
    <message>
      <source>Field of the latitude's minutes</source>
      <translation>Enlemin dakika alanı</translation>
    </message>
    <message>
      <source>Field of the latitude's seconds</source>
      <translation>Enlemin saniye alanı</translation>
    </message>
    <message>
      <source>Field of the latitude's hemisphere</source>
      <translation>Enlemin yarımküre alanı</translation>
    </message>
    <message>
      <source>Field of the longitude's minutes</source>
      <translation>Boylamın dakika alanı</translation>
    </message>
    <message>
      <source>Field of the longitude's seconds</source>
      <translation>Boylamın saniye alanı</translation>
    </message>
    <message>
      <source>Field of the longitude's hemisphere</source>
      <translation>Boylamın yarımküre alanı</translation>
    </message>
    <message>
      <source>{crs} does not count degrees from Greenwich. If the list does, choose {datum}.</source>
      <translation>{crs} dereceleri Greenwich'ten saymaz. Liste Greenwich'ten sayıyorsa şunu seçin: {datum}.</translation>
    </message>
    <message>
      <source>Feature {id}: the next point is on another parallel; a loxodrome joins them.</source>
      <translation>Nesne {id}: sonraki nokta başka bir paralel üzerinde; ikisi loksodromla birleştirildi.</translation>
    </message>
    <message>
      <source>import,coordinates,list,table,csv,dms,treaty,decree,baseline,geodesic,loxodrome,rhumb</source>
      <translation>içe aktar,koordinat,liste,tablo,csv,dms,antlaşma,kararname,esas hat,jeodezik,loksodrom,kerte hattı</translation>
    </message>
    <message>
      <source>As the heading says, or else north and east</source>
      <translation>Başlığın belirttiği gibi, yoksa kuzey ve doğu</translation>
    </message>
    <message>
      <source>List of coordinates</source>
      <translation>Koordinat listesi</translation>
    </message>
    <message>
      <source>Datum of the list</source>
      <translation>Listenin datumu</translation>
    </message>
    <message>
      <source>Hemisphere of the latitudes</source>
      <translation>Enlemlerin yarımküresi</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Kuzey</translation>
    </message>
    <message>
      <source>South</source>
      <translation>Güney</translation>
    </message>
    <message>
      <source>Hemisphere of the longitudes</source>
      <translation>Boylamların yarımküresi</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Doğu</translation>
    </message>
    <message>
      <source>West</source>
      <translation>Batı</translation>
    </message>
    <message>
      <source>Each value makes one line, in the order of the rows.</source>
      <translation>Her değer, satırların sırasıyla bir çizgi oluşturur.</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Kenarlar</translation>
    </message>
    <message>
      <source>Of the leg that starts at the row: geodesic, loxodrome, rhumb, parallel, or none for a break.</source>
      <translation>O satırda başlayan kenarın türü: geodesic, loxodrome, rhumb, parallel ya da kopukluk için none.</translation>
    </message>
    <message>
      <source>Join each line's last point to its first</source>
      <translation>Her çizginin son noktasını ilk noktasına birleştir</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Noktalar</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Çizgiler</translation>
    </message>
    <message>
      <source>No leg leads to or from a rejected row, so lines are broken there.</source>
      <translation>Reddedilen bir satıra giden ya da ondan çıkan kenar olmaz; çizgiler orada kopar.</translation>
    </message>
    <message>
      <source>Parallels that slant</source>
      <translation>Eğik paraleller</translation>
    </message>
    <message>
      <source>It has no leg.</source>
      <translation>Hiç kenarı yok.</translation>
    </message>
    <message>
      <source>The line from feature {id} is left out. {cause}</source>
      <translation>Nesne {id} ile başlayan çizgi dışarıda bırakıldı. {cause}</translation>
    </message>
    <message>
      <source>Longitude field</source>
      <translation>Boylam alanı</translation>
    </message>
    <message>
      <source>Unit of the coordinates</source>
      <translation>Koordinatların birimi</translation>
    </message>
    <message>
      <source>Field that names the line</source>
      <translation>Çizgiyi belirten alan</translation>
    </message>
    <message>
      <source>Geodesics</source>
      <translation>Jeodezik eğriler</translation>
    </message>
    <message>
      <source>Loxodromes (rhumb lines)</source>
      <translation>Loksodromlar (kerte hatları)</translation>
    </message>
    <message>
      <source>Field with the type of each leg</source>
      <translation>Her kenarın türünü veren alan</translation>
    </message>
    <message>
      <source>The largest gap between a line and its true legs.</source>
      <translation>Bir çizgi ile gerçek kenarları arasındaki en büyük açıklık.</translation>
    </message>
    <message>
      <source>Lines left out</source>
      <translation>Dışarıda bırakılan çizgiler</translation>
    </message>
    <message>
      <source>The table “{layer}” has no rows.</source>
      <translation>“{layer}” tablosunda satır yok.</translation>
    </message>
    <message>
      <source>No row of “{layer}” has a position. The first: {cause}</source>
      <translation>“{layer}” tablosunun hiçbir satırında konum yok. İlki: {cause}</translation>
    </message>
    <message>
      <source>Rows that name no line continue the one above them: {count}.</source>
      <translation>Çizgi belirtmeyip üstündeki çizgiyi sürdüren satırlar: {count}.</translation>
    </message>
    <message>
      <source>A list may have at most {most:,} rows.</source>
      <translation>Bir listede en çok {most:,} satır olabilir.</translation>
    </message>
    <message>
      <source>The field “{field}” is empty.</source>
      <translation>“{field}” alanı boş.</translation>
    </message>
    <message>
      <source>Feature {id}: “{value}” is not geodesic, loxodrome, rhumb, parallel or none, so the line is broken after it.</source>
      <translation>Nesne {id}: “{value}” geodesic, loxodrome, rhumb, parallel ya da none değil; çizgi ondan sonra kopuyor.</translation>
    </message>
    <message>
      <source>Legs left out</source>
      <translation>Dışarıda bırakılan kenarlar</translation>
    </message>
    <message>
      <source>The layer “{layer}” has no points to take latitudes from, so choose {parameter}.</source>
      <translation>“{layer}” katmanında enlemi alınacak nokta yok; şunu seçin: {parameter}.</translation>
    </message>
    <message>
      <source>The geometry is not a single point.</source>
      <translation>Geometri tek bir nokta değil.</translation>
    </message>
    <message>
      <source>The point ({x:.10g}, {y:.10g}) has no latitude in the layer's CRS.</source>
      <translation>({x:.10g}, {y:.10g}) noktasının, katmanın KRS'sinde enlemi yok.</translation>
    </message>
    <message>
      <source>{parameter} has no polygon.</source>
      <translation>{parameter} içinde çokgen yok.</translation>
    </message>
    <message>
      <source>The area could not be cut: {cause}</source>
      <translation>Alan kesilemedi: {cause}</translation>
    </message>
    <message>
      <source>The line does not divide the area: it stays outside, {km:.1f} km from the edge at latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>Çizgi alanı bölmüyor: dışarıda, kenarın {lat:.6f} enlemi, {lon:.6f} boylamındaki noktasından {km:.1f} km uzakta kalıyor.</translation>
    </message>
    <message>
      <source>The line stops {metres:.1f} m short at latitude {lat:.6f}, longitude {lon:.6f}. The gap was closed by the shortest way.</source>
      <translation>Çizgi {lat:.6f} enlemi, {lon:.6f} boylamında {metres:.1f} m kısa kalıyor. Boşluk en kısa yoldan kapatıldı.</translation>
    </message>
    <message>
      <source>The line does not divide the area: it ends inside it at latitude {lat:.6f}, longitude {lon:.6f}, {metres:.0f} m from the edge. Extend it to the edge or to another line, or cut it back to one.</source>
      <translation>Çizgi alanı bölmüyor: alanın içinde, {lat:.6f} enlemi, {lon:.6f} boylamında, kenardan {metres:.0f} m uzakta bitiyor. Çizgiyi kenara ya da başka bir çizgiye kadar uzatın ya da aştığı çizgiye kadar kısaltın.</translation>
    </message>
    <message>
      <source>Gaps that were closed</source>
      <translation>Kapatılan boşluklar</translation>
    </message>
    <message>
      <source>Feature {id} of “{layer}”: {cause}</source>
      <translation>“{layer}” katmanında nesne {id}: {cause}</translation>
    </message>
    <message>
      <source>The field “{field}” names no party.</source>
      <translation>“{field}” alanı bir taraf belirtmiyor.</translation>
    </message>
    <message>
      <source>{count} features of “{layer}” ({ids}): {cause}</source>
      <translation>“{layer}” katmanının {count} nesnesi ({ids}): {cause}</translation>
    </message>
    <message>
      <source>The layer “{layer}” has no field “{field}”, so {parameter} does not apply to it.</source>
      <translation>“{layer}” katmanında “{field}” alanı olmadığından {parameter} bu katmana uygulanmaz.</translation>
    </message>
    <message>
      <source>The weight in “{field}” must be a positive number, not “{value}”.</source>
      <translation>“{field}” alanındaki ağırlık pozitif bir sayı olmalıdır; verilen: “{value}”.</translation>
    </message>
    <message>
      <source>The effect in “{field}” must be 1, 0.5 or 0, not “{value}”.</source>
      <translation>“{field}” alanındaki etki 1, 0.5 veya 0 olmalıdır; verilen: “{value}”.</translation>
    </message>
    <message>
      <source>The reach in “{field}” must be at least {least:g} nautical miles, or empty for no limit, not “{value}”.</source>
      <translation>“{field}” alanındaki erim en az {least:g} deniz mili ya da sınırsız erim için boş olmalıdır; “{value}” olamaz.</translation>
    </message>
    <message>
      <source>The field “{field}” is empty in {count} features, which are given 1.</source>
      <translation>“{field}” alanı {count} nesnede boş; bunlara 1 verildi.</translation>
    </message>
    <message>
      <source>in the field “{field}”, {cause}</source>
      <translation>“{field}” alanında, {cause}</translation>
    </message>
    <message>
      <source>Bisector or perpendicular</source>
      <translation>Açıortay ya da dikme</translation>
    </message>
    <message>
      <source>Draws the bisector of two coastal fronts, or the perpendicular to one.</source>
      <translation>İki kıyı cephesinin açıortayını ya da bir cephenin dikmesini çizer.</translation>
    </message>
    <message>
      <source>The line leaves at the azimuth {azimuth:.6f}° ({dms}). Ellipsoid: {ellipsoid}.</source>
      <translation>Çizgi {azimuth:.6f}° ({dms}) azimutuyla çıkıyor. Elipsoit: {ellipsoid}.</translation>
    </message>
    <message>
      <source>{parameter}: the position ({x:.10g}, {y:.10g}) is not on the Earth. Check its CRS and the order of its coordinates.</source>
      <translation>{parameter}: ({x:.10g}, {y:.10g}) konumu yeryüzünde değil. KRS'sini ve koordinatlarının sırasını denetleyin.</translation>
    </message>
    <message>
      <source>Draws the geodesic that leaves a point along the bisector of two coastal fronts, or at a right angle to one. A front is the geodesic between the ends of a line.</source>
      <translation>Bir noktadan iki kıyı cephesinin açıortayı boyunca ya da bir cepheye dik olarak çıkan jeodezik eğriyi çizer. Cephe, bir çizginin uçları arasındaki jeodezik eğridir.</translation>
    </message>
    <message>
      <source>A geodesic's azimuth changes along it, so each front's is taken at the start: it is square to the perpendicular from there to the front.</source>
      <translation>Jeodezik eğrinin azimutu eğri boyunca değişir; bu yüzden her cephenin azimutu başlangıç noktasında alınır: oradan cepheye inen dikmeye diktir.</translation>
    </message>
    <message>
      <source>From the point where two fronts meet, the line halves the angle over 180°; from elsewhere it runs away from that point. It runs away from a single front, or to its right from a point on it. If that is landward, choose the opposite direction.</source>
      <translation>Çizgi, iki cephenin birleştiği noktadan başlıyorsa 180°'den büyük açıyı ikiye böler; başka bir yerden başlıyorsa o noktadan uzaklaşır. Tek cephe varsa ondan uzaklaşır; cephenin üzerinden başlıyorsa sağına gider. Bu yön karaya doğruysa ters yönü seçin.</translation>
    </message>
    <message>
      <source>Front {number} has the azimuth {azimuth:.6f}° at the start.</source>
      <translation>Cephe {number} için başlangıç noktasındaki azimut: {azimuth:.6f}°.</translation>
    </message>
    <message>
      <source>Feature {id}: parts that meet were joined into one front. If they are two fronts, make each a feature.</source>
      <translation>Nesne {id}: birbirine değen parçalar tek cephe olarak birleştirildi. Bunlar iki cepheyse her birini ayrı bir nesne yapın.</translation>
    </message>
    <message>
      <source>bisector,perpendicular,coastal front,general direction,maritime,boundary,delimitation,azimuth,geodesic</source>
      <translation>açıortay,dikme,kıyı cephesi,genel doğrultu,deniz,sınır,sınırlandırma,azimut,jeodezik</translation>
    </message>
    <message>
      <source>Coastal fronts (one or two)</source>
      <translation>Kıyı cepheleri (bir ya da iki)</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Başlangıç noktası</translation>
    </message>
    <message>
      <source>Length (nautical miles)</source>
      <translation>Uzunluk (deniz mili)</translation>
    </message>
    <message>
      <source>Take the opposite direction</source>
      <translation>Ters yönü al</translation>
    </message>
    <message>
      <source>Azimuth at the start (degrees)</source>
      <translation>Başlangıçtaki azimut (derece)</translation>
    </message>
    <message>
      <source>Joined fronts</source>
      <translation>Birleştirilen cepheler</translation>
    </message>
    <message>
      <source>Turning point</source>
      <translation>Dönüm noktası</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Kavşak noktası</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Uç</translation>
    </message>
    <message>
      <source>The vertices</source>
      <translation>Köşe noktaları</translation>
    </message>
    <message>
      <source>The vertices and the geodesics between them</source>
      <translation>Köşe noktaları ve aralarındaki jeodezik eğriler</translation>
    </message>
    <message>
      <source>Measure from</source>
      <translation>Uzaklığın ölçüleceği yer</translation>
    </message>
    <message>
      <source>A lake, a river or a gulf. The polygons may overlap the land.</source>
      <translation>Bir göl, nehir ya da körfez. Çokgenler karayla örtüşebilir.</translation>
    </message>
    <message>
      <source>A feature claims nothing beyond it: 12 for a rock or an enclave. Empty is no limit.</source>
      <translation>Nesne bunun ötesinde hak doğurmaz: kayalık veya anklav için 12. Boşsa sınır yoktur.</translation>
    </message>
    <message>
      <source>The largest gap between the drawn line and the true one.</source>
      <translation>Çizilen çizgi ile gerçek çizgi arasındaki en büyük açıklık.</translation>
    </message>
    <message>
      <source>Coasts</source>
      <translation>Kıyılar</translation>
    </message>
    <message>
      <source>Field that names the party</source>
      <translation>Tarafı belirten alan</translation>
    </message>
    <message>
      <source>Without a party field, each layer is one party, named after the layer.</source>
      <translation>Taraf alanı yoksa her katman, kendi adını taşıyan bir taraftır.</translation>
    </message>
    <message>
      <source>Further layers of any geometry type, such as baselines and islets.</source>
      <translation>Esas hatlar ve adacıklar gibi, her geometri türünden başka katmanlar.</translation>
    </message>
    <message>
      <source>Limit to these waters</source>
      <translation>Bu sularla sınırla</translation>
    </message>
    <message>
      <source>Reach field (nautical miles)</source>
      <translation>Erim alanı (deniz mili)</translation>
    </message>
    <message>
      <source>It is left out of the result like the input polygons, but has no base points.</source>
      <translation>Girdi çokgenleri gibi sonucun dışında bırakılır, ancak esas noktası yoktur.</translation>
    </message>
    <message>
      <source>Two copies of a land border that are this near are one. If it is not set, it is measured from the data. 0 snaps nothing.</source>
      <translation>Bir kara sınırının birbirine bu kadar yakın iki kopyası tek sayılır. Verilmezse veriden ölçülür. 0 hiçbir şeyi yapıştırmaz.</translation>
    </message>
    <message>
      <source>It labels the base points. By default, a field called name, label or id.</source>
      <translation>Esas noktaları etiketler. Varsayılanı name, label ya da id adlı bir alandır.</translation>
    </message>
    <message>
      <source>Coasts of a second party</source>
      <translation>İkinci tarafın kıyıları</translation>
    </message>
    <message>
      <source>More coasts</source>
      <translation>Başka kıyılar</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Ağırlık alanı</translation>
    </message>
    <message>
      <source>Effect field (1, 0.5 or 0)</source>
      <translation>Etki alanı (1, 0.5 veya 0)</translation>
    </message>
    <message>
      <source>Other land</source>
      <translation>Diğer karalar</translation>
    </message>
    <message>
      <source>Snapping distance (m)</source>
      <translation>Yapıştırma uzaklığı (m)</translation>
    </message>
    <message>
      <source>Field that names the feature</source>
      <translation>Nesneyi adlandıran alan</translation>
    </message>
    <message>
      <source>Limit {number}: {party}, {length:.3f} km</source>
      <translation>Dış sınır {number}: {party}, {length:.3f} km</translation>
    </message>
    <message>
      <source>Full effect</source>
      <translation>Tam etki</translation>
    </message>
    <message>
      <source>No effect</source>
      <translation>Etkisiz</translation>
    </message>
    <message>
      <source>The line, its turning points (line.point) and the base points that control them, on an azimuthal equidistant map.</source>
      <translation>Uzunluk koruyan azimutal haritada çizgi, dönüm noktaları (çizgi.nokta) ve bunları belirleyen esas noktalar.</translation>
    </message>
    <message>
      <source>The outer limits, their turning points (limit.point) and the base points that control them, on an azimuthal equidistant map.</source>
      <translation>Uzunluk koruyan azimutal haritada dış sınırlar, dönüm noktaları (sınır.nokta) ve bunları belirleyen esas noktalar.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Yöntem</translation>
    </message>
    <message>
      <source>The azimuth is that of the geodesic to the next turning point. A line whose legs are not all geodesics is listed again at the end, with further points such as 1.2.1 after 1.2. The geodesics between those stay within the tolerance of the true line.</source>
      <translation>Azimut, sonraki dönüm noktasına giden jeodezik eğrinin azimutudur. Bütün kenarları jeodezik olmayan bir çizgi, 1.2'den sonra 1.2.1 gibi ara noktalarla birlikte en sonda yeniden listelenir. Bu noktalar arasındaki jeodezik eğriler gerçek çizgiden en çok tolerans kadar ayrılır.</translation>
    </message>
    <message>
      <source>The spread is the largest difference between the distances that should be equal. The gain is how many metres a point moves for each metre of error in one base point. The result is only as good as the coastline and its datum.</source>
      <translation>Fark, eşit olması gereken uzaklıklar arasındaki en büyük ayrılıktır. Duyarlılık, bir esas noktadaki her metre hata için noktanın kaç metre kaydığıdır. Sonuç ancak kıyı çizgisi ve datumu kadar doğrudur.</translation>
    </message>
    <message>
      <source>Distances are lengths of geodesics on the ellipsoid above; 1 M is 1852 m. To check a turning point, compute its distances to the base points listed with it: they are equal, and no other base point is nearer. An entry such as 7-8 is the nearest point of the geodesic between base points 7 and 8.</source>
      <translation>Uzaklıklar, yukarıdaki elipsoit üzerinde jeodezik eğri uzunluklarıdır; 1 M, 1852 m'dir. Bir dönüm noktasını denetlemek için yanında listelenen esas noktalara uzaklıklarını hesaplayın: bunlar eşittir ve başka hiçbir esas nokta daha yakın değildir. 7-8 gibi bir kayıt, 7 ve 8 numaralı esas noktalar arasındaki jeodezik eğrinin en yakın noktasıdır.</translation>
    </message>
    <message>
      <source>Distances are lengths of geodesics on the ellipsoid above; 1 M is 1852 m. Each limit has its zone on the right, and consists of clockwise arcs about base points and of legs that keep their distance from a baseline. To check a turning point, compute its distances to the base points listed with it. An entry such as 7-8 is the nearest point of the geodesic between base points 7 and 8.</source>
      <translation>Uzaklıklar, yukarıdaki elipsoit üzerinde jeodezik eğri uzunluklarıdır; 1 M, 1852 m'dir. Her dış sınırın alanı sağındadır; sınır, esas noktalar çevresinde saat yönündeki yaylardan ve bir esas hatta uzaklığını koruyan kenarlardan oluşur. Bir dönüm noktasını denetlemek için yanında listelenen esas noktalara uzaklıklarını hesaplayın. 7-8 gibi bir kayıt, 7 ve 8 numaralı esas noktalar arasındaki jeodezik eğrinin en yakın noktasıdır.</translation>
    </message>
    <message>
      <source>Equidistance line</source>
      <translation>Eşit uzaklık çizgisi</translation>
    </message>
    <message>
      <source>Maritime zones</source>
      <translation>Deniz yetki alanları</translation>
    </message>
    <message>
      <source>Party</source>
      <translation>Taraf</translation>
    </message>
    <message>
      <source>Area (km²)</source>
      <translation>Alan (km²)</translation>
    </message>
    <message>
      <source>On a leg marked as a tie, the nearest point of both parties is one that both hold, so equidistance does not decide. The leg is the geodesic that halves the angle between the two shores there.</source>
      <translation>Eşitlik olarak işaretlenen kenarda iki tarafın da en yakın noktası ortak bir noktadır; bu yüzden eşit uzaklık sonucu belirlemez. Kenar, orada iki kıyı arasındaki açıyı ikiye bölen jeodezik eğridir.</translation>
    </message>
    <message>
      <source>Each distance is divided by its base point's weight before they are compared.</source>
      <translation>Uzaklıklar karşılaştırılmadan önce kendi esas noktalarının ağırlığına bölünür.</translation>
    </message>
    <message>
      <source>A base point with a reach counts only within it. Where the line follows that limit, the distances to the two parties differ.</source>
      <translation>Erimi olan esas nokta yalnızca o erim içinde sayılır. Çizginin bu sınırı izlediği yerde iki tarafa olan uzaklıklar farklıdır.</translation>
    </message>
    <message>
      <source>Base points with no effect are left out. Where one has half effect, the line runs midway between the line with it and the line without it. A turning point there is equally far from those two lines, not from the coasts, and lists the base points of both.</source>
      <translation>Etkisiz esas noktalar dışarıda bırakılır. Yarım etkili bir nokta varsa çizgi, o nokta varken ve yokken bulunan çizgilerin ortasından geçer. Oradaki dönüm noktası kıyılara değil bu iki çizgiye eşit uzaklıktadır ve ikisinin de esas noktalarını listeler.</translation>
    </message>
    <message>
      <source>Line {number}: {first} and {second}, {length:.3f} km</source>
      <translation>Çizgi {number}: {first} ve {second}, {length:.3f} km</translation>
    </message>
    <message>
      <source>Feature {id} of the boundary is taken as drawn, up to {metres:.0f} m from the geodesics between its vertices. If it means those, draw it with Import coordinates.</source>
      <translation>Sınırda nesne {id} çizildiği gibi alındı; köşeleri arasındaki jeodezik eğrilerden {metres:.0f} m kadar ayrılıyor. Kastedilen o eğrilerse sınırı “Koordinatları içe aktar” ile çizin.</translation>
    </message>
    <message>
      <source>For {parties}, the ratio of the areas is {areas}, and that of the coasts {coasts}.</source>
      <translation>{parties} için alanların oranı {areas}, kıyıların oranı {coasts}.</translation>
    </message>
    <message>
      <source>Divide the relevant area</source>
      <translation>İlgili alanı böl</translation>
    </message>
    <message>
      <source>Sets each party's share of an area beside its share of the coast.</source>
      <translation>Her tarafın alandaki payını kıyıdaki payıyla yan yana verir.</translation>
    </message>
    <message>
      <source>{party}: {area:.2%} of the area, {coast:.2%} of the coast.</source>
      <translation>{party}: alandaki payı {area:.2%}, kıyıdaki payı {coast:.2%}.</translation>
    </message>
    <message>
      <source>{parameter} has no line.</source>
      <translation>{parameter} içinde çizgi yok.</translation>
    </message>
    <message>
      <source>{parameter} must hold the coasts of at least two parties, but {field} names {count}.</source>
      <translation>{parameter} en az iki tarafın kıyılarını içermelidir, ama {field} {count} taraf belirtiyor.</translation>
    </message>
    <message>
      <source>The area, the boundary and the coasts, on an azimuthal equidistant map.</source>
      <translation>Uzunluk koruyan azimutal haritada alan, sınır ve kıyılar.</translation>
    </message>
    <message>
      <source>Shares</source>
      <translation>Paylar</translation>
    </message>
    <message>
      <source>Areas and lengths are measured on the ellipsoid. The length of a coast depends on how finely it is drawn. Whether the shares are in proportion is for the reader to judge.</source>
      <translation>Alanlar ve uzunluklar elipsoit üzerinde ölçülür. Bir kıyının uzunluğu ne kadar ayrıntılı çizildiğine bağlıdır. Payların orantılı olup olmadığına okur karar verir.</translation>
    </message>
    <message>
      <source>Splits the relevant area along a boundary, and gives each party's area and length of coast on the ellipsoid, with their shares. These are the figures for a test of disproportionality, not its verdict.</source>
      <translation>İlgili alanı bir sınır boyunca böler; her tarafın elipsoit üzerindeki alanını ve kıyı uzunluğunu paylarıyla birlikte verir. Bunlar orantısızlık testinin sayılarıdır, hükmü değildir.</translation>
    </message>
    <message>
      <source>The boundary may be several lines, with junctions and enclaves. It must cross the area from edge to edge; gaps of up to 50 m are closed. Each party gets the side that its coasts face. They may lie on the area's edge, inside it or outside.</source>
      <translation>Sınır, kavşakları ve enklavları olan birkaç çizgiden oluşabilir. Alanı kenardan kenara geçmelidir; 50 m'ye kadar boşluklar kapatılır. Her taraf, kıyılarının baktığı yanı alır. Kıyılar alanın kenarında, içinde ya da dışında olabilir.</translation>
    </message>
    <message>
      <source>Divided area</source>
      <translation>Bölünmüş alan</translation>
    </message>
    <message>
      <source>proportionality,disproportionality test,relevant area,relevant coast,ratio,share,split,maritime,boundary,delimitation</source>
      <translation>orantılılık,orantısızlık testi,ilgili alan,ilgili kıyı,oran,pay,böl,deniz,sınır,sınırlandırma</translation>
    </message>
    <message>
      <source>Relevant area</source>
      <translation>İlgili alan</translation>
    </message>
    <message>
      <source>Boundary</source>
      <translation>Sınır</translation>
    </message>
    <message>
      <source>Relevant coasts</source>
      <translation>İlgili kıyılar</translation>
    </message>
    <message>
      <source>Doubts about the sides</source>
      <translation>Yanlarla ilgili kuşkular</translation>
    </message>
    <message>
      <source>Coast (km)</source>
      <translation>Kıyı (km)</translation>
    </message>
    <message>
      <source>Share of the area</source>
      <translation>Alandaki pay</translation>
    </message>
    <message>
      <source>Share of the coast</source>
      <translation>Kıyıdaki pay</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Toplam</translation>
    </message>
    <message>
      <source>There is no line at sea within {limit:g} M of two parties. The least distance between their coasts is {miles:.3f} M ({metres:.0f} m).</source>
      <translation>Denizde, iki tarafa {limit:g} M uzaklık içinde çizgi yok. Kıyıları arasındaki en kısa uzaklık {miles:.3f} M ({metres:.0f} m).</translation>
    </message>
    <message>
      <source>Only {parameter} was searched, and what the coasts' polygons cover there is land.</source>
      <translation>Yalnızca {parameter} içinde arandı; orada kıyı çokgenlerinin kapladığı yerler karadır.</translation>
    </message>
    <message>
      <source>Computes the median line between coasts on the ellipsoid.</source>
      <translation>Kıyılar arasındaki orta hattı elipsoit üzerinde hesaplar.</translation>
    </message>
    <message>
      <source>Draws the complete line whose every point is equally far, on the ellipsoid, from the nearest base points of two parties. Coasts are points, lines or polygons: one layer with a field that names the party, or two layers. They may be opposite or adjacent, with islands, and of any number of parties.</source>
      <translation>Her noktası iki tarafın en yakın esas noktalarına elipsoit üzerinde eşit uzaklıkta olan çizginin tamamını çizer. Kıyılar nokta, çizgi veya çokgen olabilir: tarafı belirten bir alanı olan tek katman ya da iki katman. Kıyılar karşılıklı veya bitişik, adalı ve istenen sayıda tarafa ait olabilir.</translation>
    </message>
    <message>
      <source>The land is joined first: slivers between two copies of a border are closed, and the line starts where the border reaches the water. The base points are the vertices of the shores and, if you choose, the geodesics between them.</source>
      <translation>Önce karalar birleştirilir: bir sınırın iki kopyası arasındaki ince boşluklar kapatılır ve çizgi, sınırın suya ulaştığı yerden başlar. Esas noktalar kıyıların köşe noktaları ve, seçerseniz, aralarındaki jeodezik eğrilerdir.</translation>
    </message>
    <message>
      <source>With weights, each distance is divided by its feature's weight, so a heavier coast gets more sea. An effect of 0 leaves a feature out, and 0.5 puts the line midway between those with and without it. An empty weight or effect is 1. A feature with a reach, such as a rock, claims nothing beyond it.</source>
      <translation>Ağırlık verilirse her uzaklık kendi nesnesinin ağırlığına bölünür; ağırlığı büyük olan kıyı daha çok deniz alır. 0 etki nesneyi dışarıda bırakır; 0.5 ise çizgiyi, nesne varken ve yokken bulunan çizgilerin ortasına koyar. Boş ağırlık veya etki 1 sayılır. Kayalık gibi erimi olan bir nesne, erimin ötesinde hak doğurmaz.</translation>
    </message>
    <message>
      <source>The turning points come in order, with their distances, controlling base points and the azimuth onward. The report has all that is needed to check them. The result is only as good as the coastline and its datum.</source>
      <translation>Dönüm noktaları; uzaklıkları, belirleyici esas noktaları ve ileri azimutlarıyla sırayla verilir. Rapor, bunları denetlemek için gereken her şeyi içerir. Sonuç ancak kıyı çizgisi ve datumu kadar doğrudur.</translation>
    </message>
    <message>
      <source>An equidistance line needs the coasts of at least two parties, but there are {count}. Choose a {field} with two or more values, or give {second}.</source>
      <translation>Eşit uzaklık çizgisi için en az iki tarafın kıyısı gerekir; bulunan taraf sayısı {count}. İki veya daha çok değeri olan bir {field} seçin ya da şunu verin: {second}.</translation>
    </message>
    <message>
      <source>An equidistance line needs two parties, but these have no shore with any effect: {parties}.</source>
      <translation>Eşit uzaklık çizgisi için iki taraf gerekir, ancak şunların etkisi olan hiçbir kıyısı yok: {parties}.</translation>
    </message>
    <message>
      <source>These parties' coasts lie wholly on another's, and get no line: {parties}.</source>
      <translation>Şu tarafların kıyıları tümüyle bir başkasınınkinin üzerinde olduğundan onlara çizgi düşmüyor: {parties}.</translation>
    </message>
    <message>
      <source>median line,equidistance,maritime,boundary,delimitation,UNCLOS,EEZ,baseline,coast,half effect,equiratio,Voronoi,geodesic</source>
      <translation>orta hat,eşit uzaklık,deniz,sınır,sınırlandırma,BMDHS,MEB,esas hat,kıyı,yarım etki,eşit oran,Voronoi,jeodezik</translation>
    </message>
    <message>
      <source>Greatest distance from the coasts (nautical miles)</source>
      <translation>Kıyılardan en büyük uzaklık (deniz mili)</translation>
    </message>
    <message>
      <source>Turning points</source>
      <translation>Dönüm noktaları</translation>
    </message>
    <message>
      <source>Controlling base points</source>
      <translation>Belirleyici esas noktalar</translation>
    </message>
    <message>
      <source>Construction lines</source>
      <translation>Yardımcı çizgiler</translation>
    </message>
    <message>
      <source>Keep the stretches that run over land</source>
      <translation>Karadan geçen kesimleri koru</translation>
    </message>
    <message>
      <source>The line could not be cut at the coast: {cause}</source>
      <translation>Çizgi kıyıda kesilemedi: {cause}</translation>
    </message>
    <message>
      <source>It has no geometry.</source>
      <translation>Geometrisi yok.</translation>
    </message>
    <message>
      <source>Features with no geometry</source>
      <translation>Geometrisi olmayan nesneler</translation>
    </message>
    <message>
      <source>Features with long edges</source>
      <translation>Uzun kenarlı nesneler</translation>
    </message>
    <message>
      <source>It is a point.</source>
      <translation>Bu bir nokta.</translation>
    </message>
    <message>
      <source>Draws each party's waters out to a distance from its coasts.</source>
      <translation>Her tarafın sularını kıyılarından belirli bir uzaklığa kadar çizer.</translation>
    </message>
    <message>
      <source>Draws each party's waters out to a distance from its coasts on the ellipsoid: 12 nautical miles for the territorial sea, 24 for the contiguous zone, 200 for the exclusive economic zone. Where zones meet, the equidistance line divides them.</source>
      <translation>Her tarafın sularını, elipsoit üzerinde kıyılarından belli bir uzaklığa kadar çizer: karasuları için 12, bitişik bölge için 24, münhasır ekonomik bölge için 200 deniz mili. Alanların buluştuğu yerde onları eşit uzaklık çizgisi ayırır.</translation>
    </message>
    <message>
      <source>The base points are the vertices of the shores and, if you choose, the geodesics between them. Input polygons are land, and are left out. Points and lines have a zone on every side, unless the land is given too.</source>
      <translation>Esas noktalar kıyıların köşe noktaları ve, seçerseniz, aralarındaki jeodezik eğrilerdir. Girdi çokgenleri karadır ve dışarıda bırakılır. Kara ayrıca verilmezse nokta ve çizgilerin her yanında alan oluşur.</translation>
    </message>
    <message>
      <source>The limits are the outer edges of the zones: the envelope of arcs. Their turning points and the report list them as arcs and legs, for deposit. Weights, effect and reach divide the zones as they do the equidistance line.</source>
      <translation>Dış sınırlar, alanların dış kenarlarıdır: yayların zarfı. Dönüm noktaları ve rapor, bunları tevdi için yaylar ve kenarlar olarak listeler. Ağırlık, etki ve erim, alanları eşit uzaklık çizgisindeki gibi böler.</translation>
    </message>
    <message>
      <source>{inner} must be less than {outer}.</source>
      <translation>{inner}, {outer} değerinden küçük olmalıdır.</translation>
    </message>
    <message>
      <source>These parties get no waters: {parties}.</source>
      <translation>Şu taraflara su düşmüyor: {parties}.</translation>
    </message>
    <message>
      <source>territorial sea,contiguous zone,exclusive economic zone,EEZ,envelope of arcs,limit,UNCLOS,baseline,geodesic buffer,maritime</source>
      <translation>karasuları,bitişik bölge,münhasır ekonomik bölge,MEB,yayların zarfı,sınır,BMDHS,esas hat,jeodezik tampon,deniz</translation>
    </message>
    <message>
      <source>Distance (nautical miles)</source>
      <translation>Uzaklık (deniz mili)</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Yetki alanları</translation>
    </message>
    <message>
      <source>Outer limits</source>
      <translation>Dış sınırlar</translation>
    </message>
    <message>
      <source>There are no coasts, so there are no zones.</source>
      <translation>Kıyı olmadığından yetki alanı da yok.</translation>
    </message>
    <message>
      <source>Nearer waters are left out: 12 with 24 gives the contiguous zone.</source>
      <translation>Daha yakın sular dışarıda bırakılır: 12 ile 24, bitişik bölgeyi verir.</translation>
    </message>
    <message>
      <source>Inner distance (nautical miles)</source>
      <translation>İç uzaklık (deniz mili)</translation>
    </message>
    <message>
      <source>Base points of two parties are only {metres:.3f} m apart near latitude {lat:.6f}, longitude {lon:.6f}, and set the direction of the line. If they are meant to be the same point, snap them together.</source>
      <translation>{lat:.6f} enlemi, {lon:.6f} boylamı yakınında iki tarafın esas noktaları arasında yalnızca {metres:.3f} m var ve çizginin yönünü bunlar belirliyor. Aynı nokta olmaları gerekiyorsa çakıştırın.</translation>
    </message>
    <message>
      <source>The land border of {first} and {second} ends at latitude {lat:.7f}, longitude {lon:.7f} (snapped within {metres:.3f} m).</source>
      <translation>{first} ile {second} arasındaki kara sınırı {lat:.7f} enlemi, {lon:.7f} boylamında bitiyor ({metres:.3f} m içinde yapıştırıldı).</translation>
    </message>
    <message>
      <source>Closed lines were taken as the outlines of land, since one runs along the border of {first} and {second} near latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>Kapalı çizgiler karanın dış sınırı sayıldı, çünkü bunlardan biri {lat:.6f} enlemi, {lon:.6f} boylamı yakınında {first} ile {second} arasındaki sınır boyunca uzanıyor.</translation>
    </message>
    <message>
      <source>These parties have no shore with any effect, and get no waters: {parties}.</source>
      <translation>Şu tarafların etkisi olan hiçbir kıyısı yok ve onlara su düşmüyor: {parties}.</translation>
    </message>
    <message>
      <source>Snapping distance: {metres:.3f} m, as given.</source>
      <translation>Yapıştırma uzaklığı: verildiği gibi {metres:.3f} m.</translation>
    </message>
    <message>
      <source>Ends of land borders: {count} in all. The report lists them.</source>
      <translation>Kara sınırı uçları: toplam {count}. Raporda listelenir.</translation>
    </message>
    <message>
      <source>The two copies of the border of {first} and {second} differ widely. Water up to {metres:.0f} m wide may have been closed along it, and its end at latitude {lat:.6f}, longitude {lon:.6f} is no surer than that. Take both from one source if you can.</source>
      <translation>{first} ile {second} arasındaki sınırın iki kopyası birbirinden çok farklı. Sınır boyunca {metres:.0f} m genişliğe kadar su kapatılmış olabilir; {lat:.6f} enlemi, {lon:.6f} boylamındaki ucu da bundan daha kesin değildir. Olanak varsa ikisini de tek bir kaynaktan alın.</translation>
    </message>
    <message>
      <source>A gap of {metres:.1f} m between {first} and {second} near latitude {lat:.6f}, longitude {lon:.6f} was closed as a flaw in their land border. If it is water, set {parameter} lower.</source>
      <translation>{first} ile {second} arasında, {lat:.6f} enlemi, {lon:.6f} boylamı yakınındaki {metres:.1f} m'lik boşluk, kara sınırlarındaki bir kusur sayılarak kapatıldı. Orası suysa {parameter} değerini küçültün.</translation>
    </message>
    <message>
      <source>A gap of {metres:.1f} m between {first} and {second} near latitude {lat:.6f}, longitude {lon:.6f} was left as water. If it is a flaw in their land border, set {parameter} higher.</source>
      <translation>{first} ile {second} arasında, {lat:.6f} enlemi, {lon:.6f} boylamı yakınındaki {metres:.1f} m'lik boşluk su olarak bırakıldı. Kara sınırlarındaki bir kusursa {parameter} değerini büyütün.</translation>
    </message>
    <message>
      <source>The two copies of the border of {first} and {second} differ by {metres:.2f} m near latitude {lat:.6f}, longitude {lon:.6f}. On land that reaches a pole they may not be joined, which can move the line far. Make them coincide.</source>
      <translation>{first} ile {second} arasındaki sınırın iki kopyası {lat:.6f} enlemi, {lon:.6f} boylamı yakınında {metres:.2f} m farklı. Kutba ulaşan karada bunlar birleştirilemeyebilir; bu da çizgiyi çok kaydırabilir. Kopyaları çakıştırın.</translation>
    </message>
    <message>
      <source>The outlines of {first} and {second} run {metres:.2f} m apart near latitude {lat:.6f}, longitude {lon:.6f}. If that is a land border, it can move the line far: give them as polygons, since lines are not joined.</source>
      <translation>{first} ile {second} dış çizgileri {lat:.6f} enlemi, {lon:.6f} boylamı yakınında {metres:.2f} m arayla uzanıyor. Bu bir kara sınırıysa çizgiyi çok kaydırabilir: çizgiler birleştirilmediği için bunları çokgen olarak verin.</translation>
    </message>
    <message>
      <source>{first} and {second} both hold the land near latitude {lat:.6f}, longitude {lon:.6f}. Each stretch of its shore counts for the party that draws it. If these are two copies of one border, set {parameter} higher.</source>
      <translation>{lat:.6f} enlemi, {lon:.6f} boylamı yakınındaki kara hem {first} hem {second} tarafında. Kıyısının her kesimi, onu çizen tarafa sayılır. Bunlar tek bir sınırın iki kopyasıysa {parameter} değerini büyütün.</translation>
    </message>
    <message>
      <source>Snapping distance: {metres:.3f} m at most, measured from the data for each border.</source>
      <translation>Yapıştırma uzaklığı: her sınır için veriden ölçüldü, en çok {metres:.3f} m.</translation>
    </message>
    <message>
      <source>Doubtful places on land borders</source>
      <translation>Kara sınırlarındaki kuşkulu yerler</translation>
    </message>
    <message>
      <source>The layer “{layer}” is transformed from {source} to the datum of {target}.</source>
      <translation>“{layer}” katmanı {source} sisteminden {target} datumuna dönüştürüldü.</translation>
    </message>
    <message>
      <source>The layer “{layer}” is transformed from {source} to {target}.</source>
      <translation>“{layer}” katmanı {source} sisteminden {target} sistemine dönüştürüldü.</translation>
    </message>
    <message>
      <source>The coasts are points, so there are no geodesics between them.</source>
      <translation>Kıyılar noktalardan oluştuğundan aralarında jeodezik eğri yok.</translation>
    </message>
    <message>
      <source>Parties: {parties}. Vertices: {count}. Ellipsoid: {ellipsoid}.</source>
      <translation>Taraflar: {parties}. Köşe sayısı: {count}. Elipsoit: {ellipsoid}.</translation>
    </message>
    <message>
      <source>Parties and their vertices</source>
      <translation>Taraflar ve köşe noktaları</translation>
    </message>
    <message>
      <source>Arc of {miles:.10g} M about {centre}</source>
      <translation>{centre} çevresinde {miles:.10g} M yarıçaplı yay</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Enlem</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Boylam</translation>
    </message>
    <message>
      <source>Ends of land borders</source>
      <translation>Kara sınırlarının uçları</translation>
    </message>
    <message>
      <source>At {miles:.10g} M from the baseline</source>
      <translation>Esas hattan {miles:.10g} M uzakta</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Nokta</translation>
    </message>
    <message>
      <source>Distance (m)</source>
      <translation>Uzaklık (m)</translation>
    </message>
    <message>
      <source>Spread (mm)</source>
      <translation>Fark (mm)</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Duyarlılık</translation>
    </message>
    <message>
      <source>Base points</source>
      <translation>Esas noktalar</translation>
    </message>
    <message>
      <source>Onward</source>
      <translation>Sonraki kenar</translation>
    </message>
    <message>
      <source>Feature {id} of “{layer}”</source>
      <translation>“{layer}” katmanının {id} numaralı nesnesi</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Nesne</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Ağırlık</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Etki</translation>
    </message>
    <message>
      <source>Reach (M)</source>
      <translation>Erim (M)</translation>
    </message>
    <message>
      <source>Tie</source>
      <translation>Eşitlik</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Eğri</translation>
    </message>
    <message>
      <source>Geodesic</source>
      <translation>Jeodezik eğri</translation>
    </message>
    <message>
      <source>{line}. Points to join by geodesics</source>
      <translation>{line}. Jeodezik eğrilerle birleştirilecek noktalar</translation>
    </message>
    <message>
      <source>Datum and parameters</source>
      <translation>Datum ve parametreler</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Girdiler</translation>
    </message>
    <message>
      <source>The checksum of the features covers the geometry and the values of those that were read, in their order. That of a file is what any SHA-256 tool gives.</source>
      <translation>Nesnelerin sağlama toplamı, okunan nesnelerin geometrisini ve değerlerini sırasıyla kapsar. Bir dosyanınki, her SHA-256 aracının verdiği değerdir.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tarih</translation>
    </message>
    <message>
      <source>Software</source>
      <translation>Yazılım</translation>
    </message>
    <message>
      <source>Datum and coordinates</source>
      <translation>Datum ve koordinatlar</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Nesneler</translation>
    </message>
    <message>
      <source>SHA-256 of the features</source>
      <translation>Nesnelerin SHA-256 değeri</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Evet</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Hayır</translation>
    </message>
    <message>
      <source>SHA-256 of {file}</source>
      <translation>{file} dosyasının SHA-256 değeri</translation>
    </message>
    <message>
      <source>To count them, set {parameter} to “{option}” (1).</source>
      <translation>Bunları da saymak için {parameter} değerini “{option}” (1) yapın.</translation>
    </message>
    <message>
      <source>Distances were measured from the vertices only. The geodesics between them would favour {party} by up to {metres:.0f} m, at latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>Uzaklıklar yalnızca köşe noktalarından ölçüldü. Aralarındaki jeodezik eğriler, {lat:.6f} enlemi, {lon:.6f} boylamında {party} lehine {metres:.0f} m'ye varan fark yaratırdı.</translation>
    </message>
    <message>
      <source>Distances were measured from the vertices only. The geodesics between them, such as that of {length:.0f} m from latitude {lat:.6f}, longitude {lon:.6f}, would move the limit out by up to {metres:.1f} m, and can move a line between zones by more.</source>
      <translation>Uzaklıklar yalnızca köşe noktalarından ölçüldü. Aralarındaki jeodezik eğriler (örneğin {lat:.6f} enlemi, {lon:.6f} boylamından başlayan {length:.0f} m'lik eğri) dış sınırı {metres:.1f} m'ye kadar dışarı taşırdı; alanlar arasındaki bir çizgiyi daha da çok kaydırabilir.</translation>
    </message>
    <message>
      <source>Areas and offsets</source>
      <translation>Alanlar ve sapmalar</translation>
    </message>
    <message>
      <source>Left and right are the areas between the two lines on each side of the new one: what that side gains. No point of either line is farther from the other than the largest offset. Both are measured on the ellipsoid, with the points as listed below.</source>
      <translation>Sol ve sağ, yeni çizginin her bir yanında iki çizgi arasında kalan alanlardır: o yanın kazandığı alan. Çizgilerden hiçbirinin hiçbir noktası ötekine en büyük sapmadan daha uzak değildir. İkisi de aşağıda listelenen noktalarla, elipsoit üzerinde ölçülmüştür.</translation>
    </message>
    <message>
      <source>Leg (m)</source>
      <translation>Kenar (m)</translation>
    </message>
    <message>
      <source>Simplified boundary</source>
      <translation>Sadeleştirilmiş sınır</translation>
    </message>
    <message>
      <source>Both lines and the turning points (line.point), on an azimuthal equidistant map.</source>
      <translation>Uzunluk koruyan azimutal haritada iki çizgi ve dönüm noktaları (çizgi.nokta).</translation>
    </message>
    <message>
      <source>Each point is joined to the next by a loxodrome (rhumb line).</source>
      <translation>Her nokta bir sonrakine loksodromla (kerte hattıyla) bağlanır.</translation>
    </message>
    <message>
      <source>Each point is joined to the next by a geodesic, which leaves at the azimuth.</source>
      <translation>Her nokta bir sonrakine, verilen azimutla çıkan jeodezik eğriyle bağlanır.</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Çizgi</translation>
    </message>
    <message>
      <source>Vertices</source>
      <translation>Köşe noktaları</translation>
    </message>
    <message>
      <source>Length (km)</source>
      <translation>Uzunluk (km)</translation>
    </message>
    <message>
      <source>Left (km²)</source>
      <translation>Sol (km²)</translation>
    </message>
    <message>
      <source>Right (km²)</source>
      <translation>Sağ (km²)</translation>
    </message>
    <message>
      <source>Largest offset (m)</source>
      <translation>En büyük sapma (m)</translation>
    </message>
    <message>
      <source>Turning points of line {number}</source>
      <translation>Çizgi {number}: dönüm noktaları</translation>
    </message>
    <message>
      <source>Simplify a boundary</source>
      <translation>Sınırı sadeleştir</translation>
    </message>
    <message>
      <source>Replaces a line by a few legs, such that neither side gains area.</source>
      <translation>Bir çizgiyi, hiçbir yan alan kazanmayacak biçimde birkaç kenarla değiştirir.</translation>
    </message>
    <message>
      <source>Feature {id}: its edges are read as geodesics, which are up to {metres:.0f} m from the drawn line. To follow that, as along a parallel, densify it first.</source>
      <translation>Nesne {id}: kenarları jeodezik eğri olarak okundu; bunlar çizilen çizgiden {metres:.0f} m kadar ayrılıyor. Çizilen çizgiyi (örneğin bir paraleli) izlemek için önce onu sıklaştırın.</translation>
    </message>
    <message>
      <source>Lines: {lines}. Turning points: {points}. Largest offset: {offset:.2f} m.</source>
      <translation>Çizgi: {lines}. Dönüm noktası: {points}. En büyük sapma: {offset:.2f} m.</translation>
    </message>
    <message>
      <source>Replaces each line by a few geodesics or loxodromes that a treaty can list. The area that each side gives equals the area that it takes, on the ellipsoid, and the new line stays as near the old one as it can.</source>
      <translation>Her çizgiyi, bir antlaşmada listelenebilecek birkaç jeodezik eğri ya da loksodromla değiştirir. Elipsoit üzerinde her yanın verdiği alan aldığı alana eşittir ve yeni çizgi eskisine olabildiğince yakın kalır.</translation>
    </message>
    <message>
      <source>Give either the most turning points of a line, ends included, or the largest offset. Ends and junctions stay where they are; the other turning points need not lie on the old line. No line comes to cross itself or another of the layer.</source>
      <translation>Ya bir çizginin uçlar dahil en çok kaç dönüm noktası olacağını ya da en büyük sapmayı verin. Uçlar ve kavşaklar yerinde kalır; öteki dönüm noktalarının eski çizgi üzerinde olması gerekmez. Hiçbir çizgi kendini ya da katmandaki başka bir çizgiyi keser duruma gelmez.</translation>
    </message>
    <message>
      <source>The edges of the input are read as geodesics.</source>
      <translation>Girdinin kenarları jeodezik eğri olarak okunur.</translation>
    </message>
    <message>
      <source>Give either {first} or {second}, and leave the other empty.</source>
      <translation>Ya {first} ya da {second} verin, ötekini boş bırakın.</translation>
    </message>
    <message>
      <source>simplify,generalise,equal area,area compensation,treaty,turning points,maritime,boundary,delimitation,geodesic,loxodrome,rhumb</source>
      <translation>sadeleştir,genelleştir,eşit alan,alan dengeleme,antlaşma,dönüm noktaları,deniz,sınır,sınırlandırma,jeodezik,loksodrom,kerte hattı</translation>
    </message>
    <message>
      <source>Most turning points of a line, ends included</source>
      <translation>Bir çizgideki en çok dönüm noktası (uçlar dahil)</translation>
    </message>
    <message>
      <source>Or the largest offset (m)</source>
      <translation>Ya da en büyük sapma (m)</translation>
    </message>
    <message>
      <source>Point equidistant from three points</source>
      <translation>Üç noktadan eşit uzaklıktaki nokta</translation>
    </message>
    <message>
      <source>Finds the point that is equally far from three points on the ellipsoid.</source>
      <translation>Elipsoit üzerinde üç noktaya eşit uzaklıktaki noktayı bulur.</translation>
    </message>
    <message>
      <source>Finds the point whose geodesic distances to three points are equal. Give three points, or a field that has each of its values on three points. On the sphere this is Yaşayan's solution.</source>
      <translation>Üç noktaya jeodezik uzaklıkları eşit olan noktayı bulur. Üç nokta ya da her değeri üç noktada bulunan bir alan verin. Küre üzerinde bu, Yaşayan'ın çözümüdür.</translation>
    </message>
    <message>
      <source>The field gain is how many metres the result moves for each metre of error in one of the three. It is high when two of them are close together.</source>
      <translation>gain alanı, üç noktadan birindeki her metre hata için sonucun kaç metre kaydığını verir. Noktalardan ikisi birbirine yakınsa yüksektir.</translation>
    </message>
    <message>
      <source>A second such point lies on the far side of the Earth. Groups of other than three points, and those in which two points coincide, are rejected with the reason.</source>
      <translation>Böyle ikinci bir nokta Dünya'nın öbür yüzündedir. Üç noktalı olmayan gruplar ve iki noktası çakışan gruplar nedeniyle birlikte reddedilir.</translation>
    </message>
    <message>
      <source>The group field is empty.</source>
      <translation>Grup alanı boş.</translation>
    </message>
    <message>
      <source>tripoint,equidistant,circumcentre,turning point,maritime,boundary,geodesic,Yaşayan</source>
      <translation>üçlü nokta,eşit uzaklık,çevrel çember merkezi,dönüm noktası,deniz,sınır,jeodezik,Yaşayan</translation>
    </message>
    <message>
      <source>Field that groups the points in threes</source>
      <translation>Noktaları üçerli gruplayan alan</translation>
    </message>
    <message>
      <source>Equidistant points</source>
      <translation>Eşit uzaklıktaki noktalar</translation>
    </message>
    <message>
      <source>Feature {id}: {cause}</source>
      <translation>Nesne {id}: {cause}</translation>
    </message>
    <message>
      <source>A tripoint needs three points, not {count}.</source>
      <translation>Üçlü nokta için üç nokta gerekir; verilen: {count}.</translation>
    </message>
    <message>
      <source>Group “{group}”: no point on the far side of the Earth was found.</source>
      <translation>Grup “{group}”: Dünya'nın öbür yüzünde nokta bulunamadı.</translation>
    </message>
    <message>
      <source>Ill-conditioned groups</source>
      <translation>Kötü koşullu gruplar</translation>
    </message>
    <message>
      <source>Add the point on the far side of the Earth</source>
      <translation>Dünya'nın öbür yüzündeki noktayı da ekle</translation>
    </message>
    <message>
      <source>Groups with no far point</source>
      <translation>Uzak noktası olmayan gruplar</translation>
    </message>
    <message>
      <source>Group “{group}” is ill-conditioned: 1 m of error in one of its points moves the result by up to {gain:.0f} m.</source>
      <translation>Grup “{group}” kötü koşullu: noktalarından birindeki 1 m hata, sonucu en çok {gain:.0f} m kaydırır.</translation>
    </message>
    <message>
      <source>The zones could not be built: {cause}</source>
      <translation>Yetki alanları oluşturulamadı: {cause}</translation>
    </message>
    <message>
      <source>The algorithm {name} is not available: {cause}</source>
      <translation>{name} algoritması kullanılamıyor: {cause}</translation>
    </message>
    <message>
      <source>GDAL cannot open the raster “{layer}”. Save it as a GeoTIFF first.</source>
      <translation>GDAL, “{layer}” rasterini açamıyor. Önce GeoTIFF olarak kaydedin.</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Bilineer</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>En yakın komşu</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Kübik</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Yeniden örnekleme</translation>
    </message>
    <message>
      <source>The output needs transparency and a CRS: write a GeoTIFF (.tif) or a PNG, not “{file}”.</source>
      <translation>Çıktı için saydamlık ve KRS gerekir: “{file}” yerine GeoTIFF (.tif) veya PNG yazın.</translation>
    </message>
    <message>
      <source>A PNG cannot hold this image's values: write a GeoTIFF (.tif).</source>
      <translation>PNG bu görüntünün değerlerini saklayamaz: GeoTIFF (.tif) yazın.</translation>
    </message>
    <message>
      <source>Could not write the raster {path}: {cause}</source>
      <translation>{path} rasteri yazılamadı: {cause}</translation>
    </message>
    <message>
      <source>The raster “{layer}” has no band of real numbers.</source>
      <translation>“{layer}” rasterinde gerçel sayı içeren bant yok.</translation>
    </message>
    <message>
      <source>Could not read the raster “{layer}”: {cause}</source>
      <translation>“{layer}” rasteri okunamadı: {cause}</translation>
    </message>
    <message>
      <source>The output would have {columns:.0f} by {rows:.0f} pixels; the limits are a million on a side and {limit} in all. Use a larger pixel size.</source>
      <translation>Çıktı {columns:.0f} × {rows:.0f} piksel olurdu; sınır bir kenarda bir milyon, toplamda {limit} pikseldir. Daha büyük bir piksel boyutu kullanın.</translation>
    </message>
    <message>
      <source>Could not write the report to {path}: {cause}</source>
      <translation>Rapor {path} konumuna yazılamadı: {cause}</translation>
    </message>
    <message>
      <source>The sheet's coasts fit none of the projections: in the nearest, {best}, they are off by {misfit:.2g}°. The sheet is in another projection, or is bent. Place it by control points.</source>
      <translation>Paftanın kıyıları hiçbir projeksiyona uymuyor: en yakını olan {best} projeksiyonunda {misfit:.2g}° sapıyorlar. Pafta başka bir projeksiyonda ya da bükülmüş. Kontrol noktalarıyla konumlandırın.</translation>
    </message>
    <message>
      <source>The sheet fits {best} only if it is stretched, and shows too few coasts to be sure of that. Place it by control points.</source>
      <translation>Pafta {best} projeksiyonuna ancak gerilirse uyuyor ve bundan emin olmaya yetecek kadar kıyı göstermiyor. Kontrol noktalarıyla konumlandırın.</translation>
    </message>
    <message>
      <source>The sheet is not in the chosen projection, {chosen}, whose coasts are off by {misfit:.2g}°. {best} fits better.</source>
      <translation>Pafta, seçilen {chosen} projeksiyonunda değil: kıyıları {misfit:.2g}° sapıyor. {best} daha iyi uyuyor.</translation>
    </message>
    <message>
      <source>With this central meridian, the sheet's coasts are off by {misfit:.2g}° or more in every projection. Leave {parameter} empty, or place the sheet by control points.</source>
      <translation>Bu orta meridyenle paftanın kıyıları her projeksiyonda en az {misfit:.2g}° sapıyor. {parameter} değerini boş bırakın ya da paftayı kontrol noktalarıyla konumlandırın.</translation>
    </message>
    <message>
      <source>The coasts fit {best} better than the chosen projection.</source>
      <translation>Kıyılar {best} projeksiyonuna, seçilenden daha iyi uyuyor.</translation>
    </message>
    <message>
      <source>The coasts fit poorly: in places they are off by {misfit:.2g}°.</source>
      <translation>Kıyıların uyumu zayıf: yer yer {misfit:.2g}° sapıyorlar.</translation>
    </message>
    <message>
      <source>The sheet is stretched or sheared: its height is {percent:.1f}% of the projection's own. It may also be in a similar projection that Harita lacks, and then be degrees off near the poles and the outline.</source>
      <translation>Pafta gerilmiş ya da çarpılmış: yüksekliği, projeksiyonun kendi yüksekliğinin %{percent:.1f} kadarı. Pafta, Harita'da bulunmayan benzer bir projeksiyonda da olabilir; o durumda kutuplar ve çerçeve yakınında birkaç derece sapar.</translation>
    </message>
    <message>
      <source>Could not read QGIS's world map, {path}: {cause}</source>
      <translation>QGIS'in dünya haritası ({path}) okunamadı: {cause}</translation>
    </message>
    <message>
      <source>The sheet is placed as {projection} with the central meridian {meridian:.5g}°. It shows {percent:.0f}% of the world's coasts, with an RMS of {rms:.3g} sheet units. The radius is {radius:.6g}, the centre ({x:.8g}, {y:.8g}) and the rotation {rotation:.2f}°.</source>
      <translation>Pafta, orta meridyeni {meridian:.5g}° olan {projection} olarak konumlandırıldı. Dünya kıyılarının %{percent:.0f} kadarını {rms:.3g} pafta birimi karesel ortalama hatayla gösteriyor. Yarıçap {radius:.6g}, merkez ({x:.8g}, {y:.8g}), dönüklük {rotation:.2f}°.</translation>
    </message>
    <message>
      <source>On these coasts, {best} cannot be told from: {others}. They may differ where the sheet shows no coast.</source>
      <translation>Bu kıyılarla {best} şunlardan ayırt edilemiyor: {others}. Paftanın kıyı göstermediği yerlerde farklı olabilirler.</translation>
    </message>
    <message>
      <source>{parameter} is taken from the control points: {option}.</source>
      <translation>{parameter} kontrol noktalarından alındı: {option}.</translation>
    </message>
    <message>
      <source>Control point {id} (longitude {lon:.8g}, latitude {lat:.8g}) is an outlier and is left out: it lies {residual:.4g} sheet units from where the others put it. Is it mistyped?</source>
      <translation>Kontrol noktası {id} (boylam {lon:.8g}, enlem {lat:.8g}) uyuşumsuz olduğundan dışarıda bırakıldı: diğerlerinin gösterdiği yerden {residual:.4g} pafta birimi uzakta. Yanlış yazılmış olabilir mi?</translation>
    </message>
    <message>
      <source>Similarity: scale, rotation, shift and mirror</source>
      <translation>Benzerlik: ölçek, dönüklük, öteleme ve aynalama</translation>
    </message>
    <message>
      <source>Affine: stretch and shear too</source>
      <translation>Afin: ayrıca gerilme ve kayma</translation>
    </message>
    <message>
      <source>If empty, it is fitted to the control points or the coasts.</source>
      <translation>Boşsa kontrol noktalarından ya da kıyılardan hesaplanır.</translation>
    </message>
    <message>
      <source>Best projection (its option number)</source>
      <translation>En iyi projeksiyon (seçenek numarası)</translation>
    </message>
    <message>
      <source>Residuals of the control points</source>
      <translation>Kontrol noktalarının artık hataları</translation>
    </message>
    <message>
      <source>The longitude and the latitude must come from different fields.</source>
      <translation>Boylam ve enlem farklı alanlardan alınmalıdır.</translation>
    </message>
    <message>
      <source>The layer “{layer}” has more than {limit} control points, which is the limit.</source>
      <translation>“{layer}” katmanındaki kontrol noktası sayısı, sınır olan {limit} değerini aşıyor.</translation>
    </message>
    <message>
      <source>Control point {id} is left out. {reason}</source>
      <translation>Kontrol noktası {id} dışarıda bırakıldı. {reason}</translation>
    </message>
    <message>
      <source>Too few control points: only {count} of {total} can be read. {example}</source>
      <translation>Kontrol noktası çok az: {total} noktanın yalnızca {count} tanesi okunabiliyor. {example}</translation>
    </message>
    <message>
      <source>Graticule crossings or known places, marked on the sheet: a point layer, a table with x and y, or a .points file of the Georeferencer. Six or more, spread over the map, let a mistyped one be found.</source>
      <translation>Pafta üzerinde işaretlenmiş coğrafi ağ kesişimleri veya bilinen yerler: bir nokta katmanı, x ve y içeren bir tablo ya da Koordinatlandırıcı'nın .points dosyası. Haritaya yayılmış altı veya daha çok nokta, yanlış yazılanın bulunmasını sağlar.</translation>
    </message>
    <message>
      <source>Central meridian of the sheet (degrees)</source>
      <translation>Paftanın orta meridyeni (derece)</translation>
    </message>
    <message>
      <source>Its longitude or latitude is empty.</source>
      <translation>Boylamı veya enlemi boş.</translation>
    </message>
    <message>
      <source>Unusable control points</source>
      <translation>Kullanılamayan kontrol noktaları</translation>
    </message>
    <message>
      <source>Outliers among the control points</source>
      <translation>Uyuşumsuz kontrol noktaları</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Kullanıldı</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Dışarıda bırakıldı</translation>
    </message>
    <message>
      <source>For control points. Choose affine if the paper has shrunk or was stretched.</source>
      <translation>Kontrol noktaları içindir. Kâğıt çekmiş ya da gerilmişse afin dönüşümü seçin.</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Kontrol noktaları</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Dönüşüm türü</translation>
    </message>
    <message>
      <source>Its geometry is not one point.</source>
      <translation>Geometrisi tek bir nokta değil.</translation>
    </message>
    <message>
      <source>Georeference a scanned world map</source>
      <translation>Taranmış dünya haritasını koordinatlandır</translation>
    </message>
    <message>
      <source>Warps a picture of a world map into a georeferenced raster.</source>
      <translation>Bir dünya haritası resmini coğrafi referanslı rastere dönüştürür.</translation>
    </message>
    <message>
      <source>Warps the scan of a printed world map into any CRS, through the map's own projection. Colour, grey and paletted images work. The output is transparent wherever the scan shows nothing of the Earth.</source>
      <translation>Basılı bir dünya haritasının taramasını, haritanın kendi projeksiyonu üzerinden istenen KRS'ye dönüştürür. Renkli, gri ve paletli görüntülerle çalışır. Taramanın yeryüzünü göstermediği her yerde çıktı saydamdır.</translation>
    </message>
    <message>
      <source>Sheet coordinates are those in which QGIS shows the image: without georeferencing, x is the column and y is minus the row. Rows that count downwards from 0, as in an image editor, are recognised too.</source>
      <translation>Pafta koordinatları, QGIS'in görüntüyü gösterdiği koordinatlardır: koordinatlandırılmamış görüntüde x sütun, y ise satırın eksi değeridir. Görüntü düzenleyicilerdeki gibi 0'dan aşağı doğru sayılan satırlar da tanınır.</translation>
    </message>
    <message>
      <source>Pixel size (units of the target CRS)</source>
      <translation>Piksel boyutu (hedef KRS biriminde)</translation>
    </message>
    <message>
      <source>Extent of the output</source>
      <translation>Çıktının kapsamı</translation>
    </message>
    <message>
      <source>{parameter} is not a valid CRS.</source>
      <translation>{parameter} geçerli bir KRS değil.</translation>
    </message>
    <message>
      <source>{parameter} has no area.</source>
      <translation>{parameter} bir alan kaplamıyor.</translation>
    </message>
    <message>
      <source>Some control points lie outside the image. Give their positions in the coordinates in which QGIS shows the image.</source>
      <translation>Bazı kontrol noktaları görüntünün dışında. Konumlarını QGIS'in görüntüyü gösterdiği koordinatlarda verin.</translation>
    </message>
    <message>
      <source>georeference,scan,raster,warp,atlas,hammer,mollweide,control points</source>
      <translation>koordinatlandırma,tarama,raster,dönüşüm,atlas,hammer,mollweide,kontrol noktaları</translation>
    </message>
    <message>
      <source>Scanned image</source>
      <translation>Taranmış görüntü</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Hedef KRS</translation>
    </message>
    <message>
      <source>Replaces the target CRS. The new map is centred on Greenwich.</source>
      <translation>Hedef KRS'nin yerine geçer. Yeni haritanın orta meridyeni Greenwich olur.</translation>
    </message>
    <message>
      <source>Georeferenced image</source>
      <translation>Koordinatlandırılmış görüntü</translation>
    </message>
    <message>
      <source>y is taken as the image's row, counted downwards from its top.</source>
      <translation>y, görüntünün üstten aşağı doğru sayılan satırı olarak alındı.</translation>
    </message>
    <message>
      <source>The map's centre is at (0, 0), which is a corner of the image.</source>
      <translation>Haritanın merkezi (0, 0) noktasında; bu, görüntünün bir köşesidir.</translation>
    </message>
    <message>
      <source>The control points make the image a mirror image of the world. If it is not, the signs of the longitudes or latitudes are wrong, or y was counted upwards from the image's bottom.</source>
      <translation>Kontrol noktalarına göre görüntü, dünyanın ayna görüntüsüdür. Öyle değilse boylam veya enlemlerin işaretleri yanlıştır ya da y, görüntünün altından yukarı doğru sayılmıştır.</translation>
    </message>
    <message>
      <source>Or a world projection as the target</source>
      <translation>Ya da hedef olarak bir dünya projeksiyonu</translation>
    </message>
    <message>
      <source>If empty, the output has the scale of the scan.</source>
      <translation>Boşsa çıktı, taramanın ölçeğinde olur.</translation>
    </message>
    <message>
      <source>With x north and y east, the image is taken as a mirror image of the world. If east is at its bottom, give the centre's y as a positive row.</source>
      <translation>x kuzeye ve y doğuya iken görüntü, dünyanın ayna görüntüsü olarak alınır. Doğu görüntünün altındaysa merkezin y değerini pozitif bir satır olarak verin.</translation>
    </message>
    <message>
      <source>Identify projection of a sheet</source>
      <translation>Paftanın projeksiyonunu belirle</translation>
    </message>
    <message>
      <source>Ranks the world projections by their fit to a sheet's control points.</source>
      <translation>Dünya projeksiyonlarını paftanın kontrol noktalarına uyumlarına göre sıralar.</translation>
    </message>
    <message>
      <source>On these control points, {best} cannot be told from: {others}. Add points at high latitudes and near the outline.</source>
      <translation>Bu kontrol noktalarıyla {best} şunlardan ayırt edilemiyor: {others}. Yüksek enlemlerde ve çerçeve yakınında nokta ekleyin.</translation>
    </message>
    <message>
      <source>Even the best fit is poor: its RMS is {percent:.2g}% of the radius. The sheet may be in another projection, or stretched: try the affine fit.</source>
      <translation>En iyi uyum bile zayıf: karesel ortalama hatası yarıçapın %{percent:.2g} kadarı. Pafta başka bir projeksiyonda ya da gerilmiş olabilir: afin dönüşümü deneyin.</translation>
    </message>
    <message>
      <source>Fits every world projection to control points that are marked on a sheet, and ranks them by their RMS residual in sheet units. Each fit finds scale, rotation, shift, mirroring and the central meridian.</source>
      <translation>Pafta üzerinde işaretlenmiş kontrol noktalarına bütün dünya projeksiyonlarını uydurur ve bunları pafta birimindeki karesel ortalama hatalarına göre sıralar. Her uyumda ölçek, dönüklük, öteleme, aynalama ve orta meridyen bulunur.</translation>
    </message>
    <message>
      <source>A mistyped point is reported and left out of every fit. The field “plausible” marks the best projection and those that the points cannot tell from it. Projections differ most at high latitudes and near the outline, so put some points there.</source>
      <translation>Yanlış yazılmış nokta bildirilir ve bütün uyumların dışında bırakılır. “plausible” alanı, en iyi projeksiyonu ve noktaların ondan ayırt edemediklerini işaretler. Projeksiyonlar en çok yüksek enlemlerde ve çerçeve yakınında ayrışır; bazı noktaları oralara koyun.</translation>
    </message>
    <message>
      <source>identify,detect,unknown,projection,atlas,control points,fit</source>
      <translation>belirle,sapta,bilinmeyen,projeksiyon,atlas,kontrol noktaları,uyum</translation>
    </message>
    <message>
      <source>Ranked projections</source>
      <translation>Sıralanmış projeksiyonlar</translation>
    </message>
    <message>
      <source>The best fit is {best}, with an RMS of {rms:.4g} sheet units; the next is {second}, with {second_rms:.4g}.</source>
      <translation>En iyi uyum {best}, karesel ortalama hatası {rms:.4g} pafta birimi; ikincisi {second}, hatası {second_rms:.4g}.</translation>
    </message>
    <message>
      <source>Digitized sheet to latitude and longitude</source>
      <translation>Sayısallaştırılmış paftadan enlem ve boylama</translation>
    </message>
    <message>
      <source>Turns a tracing of a world map into latitude and longitude.</source>
      <translation>Bir dünya haritasından sayısallaştırılan çizimi enlem ve boylama dönüştürür.</translation>
    </message>
    <message>
      <source>Turns points, lines and polygons that were traced from a printed world map, in millimetres, pixels or any other unit, into longitudes and latitudes.</source>
      <translation>Basılı bir dünya haritasından milimetre, piksel veya başka bir birimde sayısallaştırılmış nokta, çizgi ve çokgenleri boylam ve enleme çevirir.</translation>
    </message>
    <message>
      <source>A position just outside the map's outline moves onto it; a feature that reaches farther out than the edge tolerance is rejected. Edges get enough vertices to keep their course. Polygons that were traced along the outline or a pole come back valid, and are cut at 180°.</source>
      <translation>Harita çerçevesinin hemen dışındaki konum çerçeveye taşınır; kenar toleransından daha çok taşan nesne reddedilir. Kenarlara, izlerini koruyacak kadar köşe eklenir. Çerçeve veya kutup boyunca sayısallaştırılmış çokgenler geçerli olarak döner ve 180°'de kesilir.</translation>
    </message>
    <message>
      <source>Newton's method, after Öztan, İpbüker and Uluğtekin, inverts the projections that have no closed form here. On the others both methods give the same result.</source>
      <translation>Öztan, İpbüker ve Uluğtekin'e göre Newton yöntemi, burada kapalı formülü olmayan projeksiyonların tersini alır. Diğerlerinde iki yöntem aynı sonucu verir.</translation>
    </message>
    <message>
      <source>Closed form where one exists</source>
      <translation>Varsa kapalı formül</translation>
    </message>
    <message>
      <source>Newton's method</source>
      <translation>Newton yöntemi</translation>
    </message>
    <message>
      <source>The part of a polygon at ({x:.10g}, {y:.10g}) has no area inside the outline.</source>
      <translation>({x:.10g}, {y:.10g}) konumundaki çokgen parçasının çerçeve içinde alanı yok.</translation>
    </message>
    <message>
      <source>Positions up to {distance:.3g} sheet units outside the outline moved onto it.</source>
      <translation>Çerçevenin en çok {distance:.3g} pafta birimi dışındaki konumlar çerçeveye taşındı.</translation>
    </message>
    <message>
      <source>inverse,hammer,mollweide,digitized,atlas,control points,newton</source>
      <translation>ters dönüşüm,hammer,mollweide,sayısallaştırma,atlas,kontrol noktaları,newton</translation>
    </message>
    <message>
      <source>Layer in longitude and latitude</source>
      <translation>Boylam ve enlem katmanı</translation>
    </message>
    <message>
      <source>Parts that were left out</source>
      <translation>Dışarıda bırakılan parçalar</translation>
    </message>
    <message>
      <source>Digitized layer</source>
      <translation>Sayısallaştırılmış katman</translation>
    </message>
    <message>
      <source>A position this far outside the outline, or less, moves onto it.</source>
      <translation>Çerçevenin en çok bu kadar dışındaki konum çerçeveye taşınır.</translation>
    </message>
    <message>
      <source>The largest gap between an output edge and the true image of the input edge. 0 adds no vertices except at cuts.</source>
      <translation>Çıktı kenarı ile girdi kenarının gerçek izdüşümü arasındaki en büyük açıklık. 0 verilirse kesim yerleri dışında köşe eklenmez.</translation>
    </message>
    <message>
      <source>Edge tolerance (% of the map's width)</source>
      <translation>Kenar toleransı (harita genişliğinin yüzdesi)</translation>
    </message>
    <message>
      <source>The CRS {crs} is not symmetric about its central meridian. Place the sheet by control points or by its radius.</source>
      <translation>{crs} KRS'si orta meridyenine göre simetrik değil. Paftayı kontrol noktalarıyla veya yarıçapıyla konumlandırın.</translation>
    </message>
    <message>
      <source>The datum of {crs} is taken as WGS 84.</source>
      <translation>{crs} sisteminin datumu WGS 84 olarak alındı.</translation>
    </message>
    <message>
      <source>The true coasts in red, and the control points in blue, as they are placed on the sheet. Check that the red follows the sheet's own coasts everywhere.</source>
      <translation>Paftaya yerleştirildikleri biçimde gerçek kıyılar kırmızı, kontrol noktaları mavi. Kırmızının her yerde paftanın kendi kıyılarını izlediğini denetleyin.</translation>
    </message>
    <message>
      <source>The RMS is that of the distances between the true and the drawn coasts. The misfit is the part of them that is no noise, where it is largest, in degrees of arc.</source>
      <translation>Karesel ortalama hata, gerçek kıyılarla çizilmiş kıyılar arasındaki uzaklıklara aittir. Sapma, bu uzaklıkların gürültü olmayan bölümünün en büyük olduğu yerdeki değeridir ve yay derecesiyle verilir.</translation>
    </message>
    <message>
      <source>RMS (sheet units)</source>
      <translation>KOH (pafta birimi)</translation>
    </message>
    <message>
      <source>Misfit (°)</source>
      <translation>Sapma (°)</translation>
    </message>
    <message>
      <source>Meridian (°)</source>
      <translation>Meridyen (°)</translation>
    </message>
    <message>
      <source>The placement of “{layer}”</source>
      <translation>“{layer}” katmanının konumlandırılması</translation>
    </message>
    <message>
      <source>Only used with a radius or an equator length.</source>
      <translation>Yalnızca yarıçap veya ekvator uzunluğuyla birlikte kullanılır.</translation>
    </message>
    <message>
      <source>The sheet is placed by the first of these that is given: its coasts, which are matched to the world's and also show the projection; control points with their longitudes and latitudes; the radius of the globe or the length of the equator, with the map's centre; or the layer's CRS. Control points also give the rotation, any mirroring and the central meridian, and a mistyped one is reported and left out.</source>
      <translation>Pafta, şunlardan ilk verilenle konumlandırılır: dünyanınkilerle eşleştirilen ve projeksiyonu da gösteren kıyıları; boylam ve enlemleriyle kontrol noktaları; haritanın merkeziyle birlikte kürenin yarıçapı ya da ekvatorun uzunluğu; katmanın KRS'si. Kontrol noktaları dönüklüğü, varsa aynalamayı ve orta meridyeni de verir; yanlış yazılan nokta bildirilir ve dışarıda bırakılır.</translation>
    </message>
    <message>
      <source>The sheet is placed by the layer's CRS, {crs}, whose projection is {projection}.</source>
      <translation>Pafta, katmanın KRS'si olan {crs} ile yerleştirildi; projeksiyonu {projection}.</translation>
    </message>
    <message>
      <source>x east, y north</source>
      <translation>x doğuya, y kuzeye</translation>
    </message>
    <message>
      <source>x north, y east</source>
      <translation>x kuzeye, y doğuya</translation>
    </message>
    <message>
      <source>x east, y south</source>
      <translation>x doğuya, y güneye</translation>
    </message>
    <message>
      <source>{parameter} is not used, because {other} is given.</source>
      <translation>{other} verildiğinden {parameter} kullanılmadı.</translation>
    </message>
    <message>
      <source>A sky map must be placed by {points}, {radius} or {length}.</source>
      <translation>Gökyüzü haritası {points}, {radius} veya {length} ile konumlandırılmalıdır.</translation>
    </message>
    <message>
      <source>The coasts fit {best} better than the chosen projection, which is not used.</source>
      <translation>Kıyılar {best} projeksiyonuna daha iyi uyduğundan seçilen projeksiyon kullanılmadı.</translation>
    </message>
    <message>
      <source>On a cylindrical map, control points do not show the central meridian; {meridian:.6g}° is assumed. Enter it if the map does not end opposite that.</source>
      <translation>Silindirik haritada kontrol noktaları orta meridyeni göstermez; {meridian:.6g}° varsayıldı. Harita bunun karşı meridyeninde bitmiyorsa orta meridyeni girin.</translation>
    </message>
    <message>
      <source>The control points fit poorly: their RMS is {percent:.2g}% of the radius. Check them and the central meridian, try the affine fit if the sheet may be stretched, and run “Identify projection of a sheet”.</source>
      <translation>Kontrol noktalarının uyumu zayıf: karesel ortalama hataları yarıçapın %{percent:.2g} kadarı. Noktaları ve orta meridyeni denetleyin, pafta gerilmiş olabilirse afin dönüşümü deneyin ve “Paftanın projeksiyonunu belirle” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>The control points fit much better as {projection} with the central meridian {meridian:.1f}°. Check both, and run “Identify projection of a sheet”.</source>
      <translation>Kontrol noktaları, orta meridyeni {meridian:.1f}° olan {projection} projeksiyonuna çok daha iyi uyuyor. İkisini de denetleyin ve “Paftanın projeksiyonunu belirle” aracını çalıştırın.</translation>
    </message>
    <message>
      <source>The layer has no CRS.</source>
      <translation>Katmanın KRS'si yok.</translation>
    </message>
    <message>
      <source>The sheet cannot be placed. Tick {coasts}; or give {points}; or {radius} or {length}; or a layer whose CRS is in the sheet's projection. {hint}</source>
      <translation>Pafta konumlandırılamıyor. {coasts} kutusunu işaretleyin ya da şunlardan birini verin: {points}; {radius} veya {length}; KRS'si paftanın projeksiyonunda olan bir katman. {hint}</translation>
    </message>
    <message>
      <source>{parameter} is {value:.10g}, but that of the layer's CRS is {own:.10g}. Leave it empty, or place the sheet by its radius.</source>
      <translation>{parameter} {value:.10g} verilmiş, ancak katmanın KRS'sindeki değer {own:.10g}. Boş bırakın ya da paftayı yarıçapıyla konumlandırın.</translation>
    </message>
    <message>
      <source>Needs no projection and no control points. A sheet that does not match is refused.</source>
      <translation>Projeksiyon ve kontrol noktası gerektirmez. Eşleşmeyen pafta reddedilir.</translation>
    </message>
    <message>
      <source>That of the sheet. It is not needed if the coasts or the layer's CRS place it.</source>
      <translation>Paftanın projeksiyonu. Pafta kıyılarla ya da katmanın KRS'siyle konumlandırılıyorsa gerekmez.</translation>
    </message>
    <message>
      <source>Places the sheet if there are no control points. At 1:100,000,000 the radius is 63.71 mm.</source>
      <translation>Kontrol noktası yoksa paftayı konumlandırır. 1:100 000 000 ölçeğinde yarıçap 63.71 mm'dir.</translation>
    </message>
    <message>
      <source>The full width of the map. Places the sheet if no radius is given.</source>
      <translation>Haritanın tam genişliği. Yarıçap verilmezse paftayı konumlandırır.</translation>
    </message>
    <message>
      <source>For a sheet that is placed by its size. Control points show it themselves.</source>
      <translation>Boyutuna göre yerleştirilen pafta içindir. Kontrol noktaları bunu kendileri gösterir.</translation>
    </message>
    <message>
      <source>RMS residual (sheet units)</source>
      <translation>Karesel ortalama hata (pafta birimi)</translation>
    </message>
    <message>
      <source>Radius of the globe (sheet units)</source>
      <translation>Kürenin yarıçapı (pafta birimi)</translation>
    </message>
    <message>
      <source>Central meridian (degrees)</source>
      <translation>Orta meridyen (derece)</translation>
    </message>
    <message>
      <source>There are no control points, so no residuals are written.</source>
      <translation>Kontrol noktası olmadığından artık hatalar yazılmadı.</translation>
    </message>
    <message>
      <source>The control points and the input have different CRSs. Both are taken as sheet coordinates, as they stand.</source>
      <translation>Kontrol noktaları ile girdinin KRS'leri farklı. İkisi de oldukları gibi pafta koordinatı olarak alındı.</translation>
    </message>
    <message>
      <source>The control points put east on the left of a map with north up. If it is not a mirror image, the signs of the longitudes are wrong: west is negative.</source>
      <translation>Kontrol noktaları, kuzeyi yukarıda olan haritada doğuyu sola koyuyor. Harita ayna görüntüsü değilse boylamların işaretleri yanlıştır: batı negatiftir.</translation>
    </message>
    <message>
      <source>With so few control points, a mistake in one of them may not show.</source>
      <translation>Bu kadar az kontrol noktasıyla, birindeki hata fark edilmeyebilir.</translation>
    </message>
    <message>
      <source>Far from the control points, positions may be off by {distance:.3g} sheet units. Add points, spread over the whole map.</source>
      <translation>Kontrol noktalarından uzakta konumlar {distance:.3g} pafta birimi hatalı olabilir. Bütün haritaya yayılmış noktalar ekleyin.</translation>
    </message>
    <message>
      <source>The layer's CRS is in another projection: {name}.</source>
      <translation>Katmanın KRS'si başka bir projeksiyonda: {name}.</translation>
    </message>
    <message>
      <source>Length of the equator (sheet units)</source>
      <translation>Ekvatorun uzunluğu (pafta birimi)</translation>
    </message>
    <message>
      <source>x of the map's centre</source>
      <translation>Harita merkezinin x değeri</translation>
    </message>
    <message>
      <source>y of the map's centre</source>
      <translation>Harita merkezinin y değeri</translation>
    </message>
    <message>
      <source>Axes of the sheet</source>
      <translation>Paftanın eksenleri</translation>
    </message>
    <message>
      <source>{count} control points fit with an RMS of {rms:.4g} sheet units. The radius is {radius:.8g}, the centre ({x:.8g}, {y:.8g}) and the rotation {rotation:.3f}°.</source>
      <translation>{count} kontrol noktası {rms:.4g} pafta birimi karesel ortalama hatayla uyuyor. Yarıçap {radius:.8g}, merkez ({x:.8g}, {y:.8g}), dönüklük {rotation:.3f}°.</translation>
    </message>
    <message>
      <source>The sheet's axes are mirrored, as pixel rows that count downwards are.</source>
      <translation>Paftanın eksenleri, aşağı doğru sayılan piksel satırlarında olduğu gibi aynalanmış.</translation>
    </message>
    <message>
      <source>The layer's CRS is {crs}.</source>
      <translation>Katmanın KRS'si: {crs}.</translation>
    </message>
    <message>
      <source>Find the projection and placement from the coasts</source>
      <translation>Projeksiyonu ve konumu kıyılardan bul</translation>
    </message>
    <message>
      <source>Sky map: longitudes grow to the left</source>
      <translation>Gök haritası: boylamlar sola doğru artar</translation>
    </message>
    <message>
      <source>The fitted central meridian is {meridian:.3f}° ± {error:.3f}°. If the sheet's is a round number near this, enter it.</source>
      <translation>Hesaplanan orta meridyen {meridian:.3f}° ± {error:.3f}°. Paftanınki buna yakın yuvarlak bir sayıysa onu girin.</translation>
    </message>
    <message>
      <source>Place a sheet by its coasts</source>
      <translation>Paftayı kıyılarıyla konumlandır</translation>
    </message>
    <message>
      <source>Finds the projection and the placement of a world map, with no control points.</source>
      <translation>Bir dünya haritasının projeksiyonunu ve konumunu kontrol noktası olmadan bulur.</translation>
    </message>
    <message>
      <source>Finds the projection, the central meridian and the placement of a picture or a tracing of a world map, by matching its coasts to the world map that QGIS ships.</source>
      <translation>Bir dünya haritasının görüntüsünün ya da sayısallaştırılmış çiziminin projeksiyonunu, orta meridyenini ve konumunu, kıyılarını QGIS ile gelen dünya haritasıyla eşleştirerek bulur.</translation>
    </message>
    <message>
      <source>A picture may have a graticule, borders, labels, a frame and a legend, and may be up to 5° askew. A tracing may be in any unit, may be mirrored, and may lack some continents.</source>
      <translation>Görüntüde coğrafi ağ, sınırlar, yazılar, çerçeve ve lejant bulunabilir; görüntü en çok 5° eğik olabilir. Çizim herhangi bir birimde ve aynalanmış olabilir; bazı kıtaları içermeyebilir.</translation>
    </message>
    <message>
      <source>The result is a layer of control points, which can be edited and given to the other algorithms for sheets. The report shows the true coasts over the sheet. A sheet whose coasts fit none of the projections is refused: place that one by control points of your own.</source>
      <translation>Sonuç, düzenlenip diğer pafta araçlarına verilebilen bir kontrol noktası katmanıdır. Rapor, gerçek kıyıları paftanın üzerinde gösterir. Kıyıları hiçbir projeksiyona uymayan pafta reddedilir: onu kendi kontrol noktalarınızla konumlandırın.</translation>
    </message>
    <message>
      <source>Give either {image} or {tracing}, and leave the other empty.</source>
      <translation>Ya {image} ya da {tracing} verin; diğerini boş bırakın.</translation>
    </message>
    <message>
      <source>georeference,automatic,match,coasts,scan,tracing,control points</source>
      <translation>koordinatlandırma,otomatik,eşleştirme,kıyılar,tarama,sayısallaştırma,kontrol noktaları</translation>
    </message>
    <message>
      <source>Or a tracing</source>
      <translation>Ya da sayısallaştırılmış çizim</translation>
    </message>
    <message>
      <source>If empty, it is found. If it is given, the coasts may fit less well.</source>
      <translation>Boşsa bulunur. Verilirse kıyıların daha az uymasına izin verilir.</translation>
    </message>
    <message>
      <source>The map, as placed, lies wholly outside the image. Give positions in the coordinates in which QGIS shows the image.</source>
      <translation>Harita bu konumuyla tamamen görüntünün dışında kalıyor. Konumları QGIS'in görüntüyü gösterdiği koordinatlarda verin.</translation>
    </message>
    <message>
      <source>Nothing of the scan can be shown in {crs}.</source>
      <translation>Taramanın hiçbir bölümü {crs} sisteminde gösterilemiyor.</translation>
    </message>
    <message>
      <source>this network</source>
      <translation>bu ağ</translation>
    </message>
    <message>
      <source>Standard deviation (″)</source>
      <translation>Standart sapma (″)</translation>
    </message>
    <message>
      <source>What ignoring the geoid and the deflection would cost</source>
      <translation>Jeoidi ve çekül sapmasını ihmal etmenin bedeli</translation>
    </message>
    <message>
      <source>These are the parts of the corrections that depend on N, ξ and η. The shift is how far leaving one out would move the target: along the line for a distance, across it for an angle.</source>
      <translation>Bunlar, düzeltmelerin N, ξ ve η'ya bağlı kısımlarıdır. Kayma, biri ihmal edildiğinde hedefin ne kadar yer değiştireceğidir: uzunlukta kenar boyunca, açıda kenara dik.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Sayı</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Ortalama</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>Karesel ortalama</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>En büyük</translation>
    </message>
    <message>
      <source>Largest sigma</source>
      <translation>En büyük sigma</translation>
    </message>
    <message>
      <source>Without N, the network's scale would be wrong by {scale:+.2f} ppm.</source>
      <translation>N olmadan ağın ölçeği {scale:+.2f} ppm hatalı olurdu.</translation>
    </message>
    <message>
      <source>Reduction of observations to the ellipsoid</source>
      <translation>Ölçülerin elipsoide indirgenmesi</translation>
    </message>
    <message>
      <source>The observations that would suffer most</source>
      <translation>En çok etkilenecek ölçüler</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Uzunluk (m)</translation>
    </message>
    <message>
      <source>Correction left out</source>
      <translation>İhmal edilen düzeltme</translation>
    </message>
    <message>
      <source>Zenith angle (°)</source>
      <translation>Düşey açı (°)</translation>
    </message>
    <message>
      <source>The effect of N and of the deflection</source>
      <translation>N'nin ve çekül sapmasının etkisi</translation>
    </message>
    <message>
      <source>Size of the correction (mm)</source>
      <translation>Düzeltmenin büyüklüğü (mm)</translation>
    </message>
    <message>
      <source>Distances: S N / R, without the geoid's tilt.</source>
      <translation>Uzunluklar: jeoid eğimi olmadan S N / R.</translation>
    </message>
    <message>
      <source>Correction (″)</source>
      <translation>Düzeltme (″)</translation>
    </message>
    <message>
      <source>Zenith angles: ξ cos α + η sin α, at any length.</source>
      <translation>Düşey açılar: her uzunlukta ξ cos α + η sin α.</translation>
    </message>
    <message>
      <source>Size of the correction (″)</source>
      <translation>Düzeltmenin büyüklüğü (″)</translation>
    </message>
    <message>
      <source>Directions, and the sights to the targets of angles and azimuths: θ cot Z, for a deflection θ across the sight.</source>
      <translation>Doğrultular ile açı ve azimutların hedef bakışları: bakışa dik θ çekül sapması için θ cot Z.</translation>
    </message>
    <message>
      <source>The effect of errors in N and in the deflection</source>
      <translation>N'deki ve çekül sapmasındaki hataların etkisi</translation>
    </message>
    <message>
      <source>Standard deviation (mm)</source>
      <translation>Standart sapma (mm)</translation>
    </message>
    <message>
      <source>Distances: S σ / (√2 R) for an error σ in each N, without the tilt.</source>
      <translation>Uzunluklar: her N'deki σ hatası için, eğim olmadan S σ / (√2 R).</translation>
    </message>
    <message>
      <source>Standard deviation of ξ and η (″)</source>
      <translation>ξ ve η'nın standart sapması (″)</translation>
    </message>
    <message>
      <source>equal errors in ξ and η</source>
      <translation>ξ ve η'da eşit hatalar</translation>
    </message>
    <message>
      <source>Zenith angles take the deflection's error in full.</source>
      <translation>Çekül sapmasının hatası düşey açılara olduğu gibi geçer.</translation>
    </message>
    <message>
      <source>Directions: σ cot Z, for an error σ in ξ and in η.</source>
      <translation>Doğrultular: ξ ve η'daki σ hatası için σ cot Z.</translation>
    </message>
    <message>
      <source>Largest shift (mm)</source>
      <translation>En büyük kayma (mm)</translation>
    </message>
    <message>
      <source>Shift (mm)</source>
      <translation>Kayma (mm)</translation>
    </message>
    <message>
      <source>No standard deviations were given; the curves are examples.</source>
      <translation>Standart sapma verilmedi; eğriler örnektir.</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>İstasyonlar</translation>
    </message>
    <message>
      <source>Observations reduced</source>
      <translation>İndirgenen ölçüler</translation>
    </message>
    <message>
      <source>Observations rejected</source>
      <translation>Reddedilen ölçüler</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KRS</translation>
    </message>
    <message>
      <source>The method and the plots follow {author}, “{title}”.</source>
      <translation>Yöntem ve grafikler şu çalışmaya dayanır: {author}, “{title}”.</translation>
    </message>
    <message>
      <source>mean ξ = {xi:.1f}″, η = {eta:.1f}″</source>
      <translation>ortalama ξ = {xi:.1f}″, η = {eta:.1f}″</translation>
    </message>
    <message>
      <source>The raster “{layer}” has no band {band}.</source>
      <translation>“{layer}” rasterinde {band} numaralı bant yok.</translation>
    </message>
    <message>
      <source>“{file}” is no geoid grid that Harita reads: a raster that QGIS opens, ISG, ICGEM, GRAVSOFT in degrees, GeographicLib's PGM, or lines of latitude, longitude and N.</source>
      <translation>“{file}”, Harita'nın okuduğu jeoid gridlerinden biri değil: QGIS'in açtığı bir raster, ISG, ICGEM, derece cinsinden GRAVSOFT, GeographicLib'in PGM'si ya da enlem, boylam ve N satırları.</translation>
    </message>
    <message>
      <source>“{file}” has {columns} by {rows} nodes, from {west:g} to {east:g} east and from {south:g} to {north:g} north.</source>
      <translation>“{file}” dosyasında {columns} × {rows} düğüm var: {west:g} ile {east:g} doğu, {south:g} ile {north:g} kuzey arasında.</translation>
    </message>
    <message>
      <source>The raster “{layer}” has no CRS, and its coordinates are outside the range of degrees. Assign its CRS first.</source>
      <translation>“{layer}” rasterinin KRS'si yok ve koordinatları derece aralığının dışında. Önce KRS'sini atayın.</translation>
    </message>
    <message>
      <source>The layer “{layer}” has no CRS; it is taken as WGS 84.</source>
      <translation>“{layer}” katmanının KRS'si yok; WGS 84 olarak alındı.</translation>
    </message>
    <message>
      <source>The raster “{layer}” gives its unit as “{unit}”; it is read as metres.</source>
      <translation>“{layer}” rasteri birimini “{unit}” olarak veriyor; metre olarak okundu.</translation>
    </message>
    <message>
      <source>The grid “{file}” has another size than its header says. It may be incomplete.</source>
      <translation>“{file}” gridinin boyutu başlığında yazandan farklı. Dosya eksik olabilir.</translation>
    </message>
    <message>
      <source>The raster “{layer}” is not georeferenced.</source>
      <translation>“{layer}” rasteri koordinatlandırılmamış.</translation>
    </message>
    <message>
      <source>Band {band} of “{layer}” is used, since it is named as the geoid height.</source>
      <translation>“{layer}” katmanının {band}. bandı, adı jeoid yüksekliğini gösterdiği için kullanılıyor.</translation>
    </message>
    <message>
      <source>The grid “{layer}” is no geoid: it holds “{content}”.</source>
      <translation>“{layer}” gridi bir jeoid değil: içeriği “{content}”.</translation>
    </message>
    <message>
      <source>The raster “{layer}” holds colours, not geoid heights.</source>
      <translation>“{layer}” rasteri jeoit yüksekliklerini değil, renkleri tutuyor.</translation>
    </message>
    <message>
      <source>it is outside the geoid grid, or next to a pixel with no data or beyond ±{limit:g} m.</source>
      <translation>jeoid gridinin dışında ya da verisiz veya ±{limit:g} m'yi aşan bir pikselin yanında.</translation>
    </message>
    <message>
      <source>the geoid grid gives no slope there, as at a pole or on a lone pixel.</source>
      <translation>jeoid gridi orada eğim vermiyor; kutupta veya tek başına bir pikselde böyle olur.</translation>
    </message>
    <message>
      <source>its astronomic latitude or longitude is empty.</source>
      <translation>astronomik enlemi veya boylamı boş.</translation>
    </message>
    <message>
      <source>Collocation from {count} known points: correlation length {length:.0f} m, signal {signal:.2f}″ in each component of the deflection.</source>
      <translation>{count} bilinen noktadan kolokasyon: korelasyon uzunluğu {length:.0f} m, çekül sapmasının her bileşeninde sinyal {signal:.2f}″.</translation>
    </message>
    <message>
      <source>{parameter} may hold at most {limit} points. Keep those in and around the survey area, or make a geoid raster of them.</source>
      <translation>{parameter} en çok {limit} nokta içerebilir. Ölçü bölgesinin içindeki ve çevresindekileri bırakın ya da bunlardan bir jeoid rasteri üretin.</translation>
    </message>
    <message>
      <source>The layer “{layer}” has no known N, xi or eta. Name its fields n, xi and eta, or choose them among the advanced parameters.</source>
      <translation>“{layer}” katmanında bilinen N, xi veya eta yok. Alanlarını n, xi ve eta olarak adlandırın ya da gelişmiş parametrelerden seçin.</translation>
    </message>
    <message>
      <source>Known point {id} is left out: {cause}</source>
      <translation>Bilinen nokta {id} dışarıda bırakıldı: {cause}</translation>
    </message>
    <message>
      <source>N, xi and eta refer to the datum of {given}, not to that of the points, {wanted}. They are not converted: transform the points before you reduce observations with them.</source>
      <translation>N, xi ve eta, noktaların datumuna ({wanted}) değil, {given} datumuna göredir. Değerler dönüştürülmedi: bunlarla ölçü indirgemeden önce noktaları dönüştürün.</translation>
    </message>
    <message>
      <source>Give both {latitude} and {longitude}.</source>
      <translation>{latitude} ve {longitude} birlikte verilmelidir.</translation>
    </message>
    <message>
      <source>Astronomic coordinates give xi and eta, but no N.</source>
      <translation>Astronomik koordinatlar xi ve eta'yı verir, N'yi vermez.</translation>
    </message>
    <message>
      <source>a deflection of {xi:.0f}″, {eta:.0f}″ is beyond ±{limit:g}″. Check the fields, their unit and the layer's CRS.</source>
      <translation>{xi:.0f}″, {eta:.0f}″ çekül sapması ±{limit:g}″ sınırını aşıyor. Alanları, birimlerini ve katmanın KRS'sini denetleyin.</translation>
    </message>
    <message>
      <source>it is so near a pole that xi and eta are not defined.</source>
      <translation>kutba o kadar yakın ki xi ve eta tanımlı değil.</translation>
    </message>
    <message>
      <source>Leave-one-out error of {name}: RMS {rms:.3f}{unit}, largest {largest:.3f}{unit}; the model expects an RMS of {expected:.3f}{unit}.</source>
      <translation>{name} için çapraz doğrulama hatası: karesel ortalama {rms:.3f}{unit}, en büyük {largest:.3f}{unit}; modelin beklediği karesel ortalama {expected:.3f}{unit}.</translation>
    </message>
    <message>
      <source>it has no N, xi or eta.</source>
      <translation>N, xi veya eta değeri yok.</translation>
    </message>
    <message>
      <source>Known points left out</source>
      <translation>Dışarıda bırakılan bilinen noktalar</translation>
    </message>
    <message>
      <source>Points where the raster is too steep</source>
      <translation>Rasterin fazla dik olduğu noktalar</translation>
    </message>
    <message>
      <source>No known point has a geoid height, so only xi and eta are predicted.</source>
      <translation>Hiçbir bilinen noktanın jeoid yüksekliği olmadığından yalnızca xi ve eta kestirildi.</translation>
    </message>
    <message>
      <source>There are too few known points for a leave-one-out error.</source>
      <translation>Çapraz doğrulama hatası için bilinen nokta sayısı çok az.</translation>
    </message>
    <message>
      <source>The errors of {name} are over twice what the model expects, so the predicted standard deviations are too small. Check the known values and their accuracy.</source>
      <translation>{name} hataları modelin beklediğinin iki katından büyük; kestirilen standart sapmalar bu yüzden fazla küçük. Bilinen değerleri ve doğruluklarını denetleyin.</translation>
    </message>
    <message>
      <source>Feature {id}: the raster slopes by {slope:.0f}″ there, far more than any geoid. Check that it holds geoid heights in metres, and that its no-data value is set.</source>
      <translation>Nesne {id}: rasterin oradaki eğimi {slope:.0f}″; hiçbir jeoid bu kadar dik değildir. Rasterin metre cinsinden jeoid yükseklikleri içerdiğini ve verisiz değerinin tanımlı olduğunu denetleyin.</translation>
    </message>
    <message>
      <source>Doubtful known values</source>
      <translation>Kuşkulu bilinen değerler</translation>
    </message>
    <message>
      <source>Known point {id}: its {name} is {error:+.3f}{unit} from what the others predict, {score:.1f} standard deviations.</source>
      <translation>Bilinen nokta {id}: {name} değeri diğerlerinin kestiriminden {error:+.3f}{unit}, yani {score:.1f} standart sapma farklı.</translation>
    </message>
    <message>
      <source>The known points have no field for {name}.</source>
      <translation>Bilinen noktalarda {name} için alan yok.</translation>
    </message>
    <message>
      <source>The columns of “{file}” have no names. They are taken as {order}; if that is wrong, name them in a first line.</source>
      <translation>“{file}” dosyasının sütunlarının adı yok. {order} olarak alındılar; bu yanlışsa ilk satırda adlarını verin.</translation>
    </message>
    <message>
      <source>The points in “{file}” form no regular grid. Give scattered points as the known points instead.</source>
      <translation>“{file}” dosyasındaki noktalar düzenli bir grid oluşturmuyor. Dağınık noktaları bilinen noktalar olarak verin.</translation>
    </message>
    <message>
      <source>The header of “{file}” has no usable “{keyword}”.</source>
      <translation>“{file}” dosyasının başlığında kullanılabilir bir “{keyword}” yok.</translation>
    </message>
    <message>
      <source>The steps of “{file}” have too few digits to show whether its bounds are nodes or the edges of cells. By its version, they are taken as {kind}.</source>
      <translation>“{file}” dosyasındaki adımların basamakları, sınırlarının düğüm mü hücre kenarı mı olduğunu göstermeye yetmiyor. Sürümüne göre {kind} olarak alındılar.</translation>
    </message>
    <message>
      <source>A geoid grid in text may have at most {limit} MB. Convert “{file}” to a GeoTIFF.</source>
      <translation>Metin biçimindeki bir jeoid gridi en çok {limit} MB olabilir. “{file}” dosyasını GeoTIFF'e dönüştürün.</translation>
    </message>
    <message>
      <source>Not every line of “{file}” has {count} numbers.</source>
      <translation>“{file}” dosyasının her satırında {count} sayı yok.</translation>
    </message>
    <message>
      <source>edges</source>
      <translation>kenarlar</translation>
    </message>
    <message>
      <source>nodes</source>
      <translation>düğümler</translation>
    </message>
    <message>
      <source>Geoid height and deflection at points</source>
      <translation>Noktalarda jeoid yüksekliği ve çekül sapması</translation>
    </message>
    <message>
      <source>Adds the geoid height and the deflection of the vertical to points.</source>
      <translation>Noktalara jeoit yüksekliğini ve çekül sapmasını ekler.</translation>
    </message>
    <message>
      <source>Give exactly one of {raster}, {latitude} with {longitude}, or {known}.</source>
      <translation>Şunlardan yalnızca birini verin: {raster}; {latitude} ile {longitude}; {known}.</translation>
    </message>
    <message>
      <source>Adds the geoid height n in metres and the deflection of the vertical, xi to the north and eta to the east, in arcseconds. With a height field it also converts between orthometric and ellipsoidal heights: h_ell = h_ortho + n. Give one of three sources.</source>
      <translation>Metre cinsinden jeoid yüksekliğini (n) ve açı saniyesi cinsinden çekül sapmasının kuzey (xi) ve doğu (eta) bileşenlerini ekler. Yükseklik alanı verilirse ortometrik ve elipsoit yükseklikleri arasında da dönüşüm yapar: h_ell = h_ortho + n. Üç kaynaktan birini verin.</translation>
    </message>
    <message>
      <source>A geoid grid is interpolated bilinearly, and its slope gives the deflection. Outside the grid and next to no-data the values are NULL. It may be a raster, a file in the format of ISG, ICGEM, GRAVSOFT or GeographicLib, or lines of latitude, longitude and N.</source>
      <translation>Jeoid gridi bilineer olarak enterpole edilir; eğimi çekül sapmasını verir. Gridin dışında ve verisiz hücrelerin yanında değerler NULL olur. Grid bir raster, ISG, ICGEM, GRAVSOFT ya da GeographicLib biçiminde bir dosya veya enlem, boylam ve N satırları olabilir.</translation>
    </message>
    <message>
      <source>Astronomic latitudes and longitudes, among the advanced parameters, are compared with each point's position. They give the deflection but no geoid height.</source>
      <translation>Gelişmiş parametrelerdeki astronomik enlem ve boylamlar her noktanın konumuyla karşılaştırılır. Çekül sapmasını verirler, jeoid yüksekliğini vermezler.</translation>
    </message>
    <message>
      <source>Up to 1000 known points, each with any of n, xi and eta, predict all three by least-squares collocation, with the standard deviations sd_n, sd_xi and sd_eta. The log gives the error made when each known point is left out in turn.</source>
      <translation>n, xi ve eta değerlerinden herhangi birini taşıyan en çok 1000 bilinen noktadan, en küçük kareler kolokasyonuyla üçü de kestirilir; standart sapmaları sd_n, sd_xi ve sd_eta alanlarındadır. Günlük, bilinen noktalar sırayla dışarıda bırakıldığında yapılan hatayı verir.</translation>
    </message>
    <message>
      <source>geoid,undulation,deflection of the vertical,orthometric,ellipsoidal,height,collocation,astronomic,EGM96,GNSS</source>
      <translation>jeoid,jeoid yüksekliği,ondülasyon,çekül sapması,ortometrik,elipsoit yüksekliği,kolokasyon,astronomik,EGM96,GNSS</translation>
    </message>
    <message>
      <source>A raster, or a file in the format of ISG, ICGEM, GRAVSOFT or GeographicLib, or with lines of latitude, longitude and N. Browse with “All files”.</source>
      <translation>Bir raster; ISG, ICGEM, GRAVSOFT ya da GeographicLib biçiminde veya enlem, boylam ve N satırlarından oluşan bir dosya. “Tüm dosyalar” seçeneğiyle arayın.</translation>
    </message>
    <message>
      <source>Known points</source>
      <translation>Bilinen noktalar</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Yükseklik (m)</translation>
    </message>
    <message>
      <source>The height is</source>
      <translation>Yüksekliğin türü</translation>
    </message>
    <message>
      <source>Known geoid height (default: the field n)</source>
      <translation>Bilinen jeoid yüksekliği (varsayılan: n alanı)</translation>
    </message>
    <message>
      <source>Known xi (default: the field xi)</source>
      <translation>Bilinen xi (varsayılan: xi alanı)</translation>
    </message>
    <message>
      <source>Known eta (default: the field eta)</source>
      <translation>Bilinen eta (varsayılan: eta alanı)</translation>
    </message>
    <message>
      <source>Points with geoid</source>
      <translation>Jeoid değerli noktalar</translation>
    </message>
    <message>
      <source>Leave-one-out error of N (m)</source>
      <translation>N'nin çapraz doğrulama hatası (m)</translation>
    </message>
    <message>
      <source>Leave-one-out error of xi (″)</source>
      <translation>xi'nin çapraz doğrulama hatası (″)</translation>
    </message>
    <message>
      <source>Leave-one-out error of eta (″)</source>
      <translation>eta'nın çapraz doğrulama hatası (″)</translation>
    </message>
    <message>
      <source>Geoid grid</source>
      <translation>Jeoid gridi</translation>
    </message>
    <message>
      <source>Orthometric</source>
      <translation>Ortometrik</translation>
    </message>
    <message>
      <source>Ellipsoidal</source>
      <translation>Elipsoit yüksekliği</translation>
    </message>
    <message>
      <source>Band of the geoid raster</source>
      <translation>Jeoid rasterinin bandı</translation>
    </message>
    <message>
      <source>Astronomic latitude</source>
      <translation>Astronomik enlem</translation>
    </message>
    <message>
      <source>Astronomic longitude</source>
      <translation>Astronomik boylam</translation>
    </message>
    <message>
      <source>Unit of astronomic coordinates</source>
      <translation>Astronomik koordinatların birimi</translation>
    </message>
    <message>
      <source>Standard deviation of known geoid heights (m)</source>
      <translation>Bilinen jeoid yüksekliklerinin standart sapması (m)</translation>
    </message>
    <message>
      <source>Standard deviation of known xi and eta (″)</source>
      <translation>Bilinen xi ve eta'nın standart sapması (″)</translation>
    </message>
    <message>
      <source>Where the covariance of N falls to half. If empty, it is estimated.</source>
      <translation>N'nin kovaryansının yarıya düştüğü uzaklık. Boşsa kestirilir.</translation>
    </message>
    <message>
      <source>Points with values left NULL</source>
      <translation>Değerleri NULL kalan noktalar</translation>
    </message>
    <message>
      <source>Correlation length (m)</source>
      <translation>Korelasyon uzunluğu (m)</translation>
    </message>
    <message>
      <source>“{name}” is taken to mean the station “{station}”.</source>
      <translation>“{name}”, “{station}” istasyonu olarak alındı.</translation>
    </message>
    <message>
      <source>Ids in another case</source>
      <translation>Büyük/küçük harfi farklı kimlikler</translation>
    </message>
    <message>
      <source>Ids matched as numbers</source>
      <translation>Sayı olarak eşleştirilen numaralar</translation>
    </message>
    <message>
      <source>Observation {id} ({start} → {end})</source>
      <translation>Ölçü {id} ({start} → {end})</translation>
    </message>
    <message>
      <source>Unknown type “{name}”. Use one of: {types}.</source>
      <translation>Bilinmeyen tür: “{name}”. Şunlardan birini kullanın: {types}.</translation>
    </message>
    <message>
      <source>An angle needs a backsight, but no backsight field is chosen.</source>
      <translation>Açı için geri bakış gerekir, ancak geri bakış alanı seçilmemiş.</translation>
    </message>
    <message>
      <source>Unknown station “{name}”.</source>
      <translation>Bilinmeyen istasyon: “{name}”.</translation>
    </message>
    <message>
      <source>A zenith angle cannot be negative.</source>
      <translation>Düşey açı negatif olamaz.</translation>
    </message>
    <message>
      <source>The sight is vertical.</source>
      <translation>Bakış doğrultusu düşey.</translation>
    </message>
    <message>
      <source>The row is empty.</source>
      <translation>Satır boş.</translation>
    </message>
    <message>
      <source>Duplicate station “{name}”: several points have this id.</source>
      <translation>Yinelenen istasyon: “{name}”. Birden çok nokta bu numarayı taşıyor.</translation>
    </message>
    <message>
      <source>Unknown station “{name}”. The table seems to be read in the wrong encoding.</source>
      <translation>Bilinmeyen istasyon: “{name}”. Tablo yanlış kodlamayla okunmuş görünüyor.</translation>
    </message>
    <message>
      <source>A distance must be above zero and at most {limit:g} m, not {value:.10g}.</source>
      <translation>Uzunluk sıfırdan büyük ve en çok {limit:g} m olmalıdır; verilen: {value:.10g}.</translation>
    </message>
    <message>
      <source>The angle {value:.10g}° is over a full turn. Check the angle unit.</source>
      <translation>{value:.10g}° açısı tam bir turdan büyük. Açı birimini denetleyin.</translation>
    </message>
    <message>
      <source>Bad height above the mark: {cause}</source>
      <translation>Alet veya işaret yüksekliği hatalı: {cause}</translation>
    </message>
    <message>
      <source>Reduce observations to the ellipsoid</source>
      <translation>Ölçüleri elipsoide indirge</translation>
    </message>
    <message>
      <source>Reduces survey angles and distances to the ellipsoid.</source>
      <translation>Ölçülen açıları ve uzunlukları elipsoide indirger.</translation>
    </message>
    <message>
      <source>Reduces distances and angles to the ellipsoid, allowing for the geoid height N and the deflection of the vertical. “Geoid height and deflection at points” adds these to the stations. Approximate coordinates are enough, but slope distances need accurate heights.</source>
      <translation>Jeoid yüksekliği N'yi ve çekül sapmasını hesaba katarak uzunlukları ve açıları elipsoide indirger. Bu değerleri istasyonlara “Noktalarda jeoid yüksekliği ve çekül sapması” ekler. Yaklaşık koordinatlar yeterlidir, ancak eğik uzunluklar için doğru yükseklikler gerekir.</translation>
    </message>
    <message>
      <source>Each row of the table is one observation of the type slope_distance, geoid_distance, zenith, direction, angle or azimuth. Distances are in metres. An angle runs clockwise from its backsight to its target, an azimuth is astronomic, and a zenith angle must be free of refraction.</source>
      <translation>Tablonun her satırı slope_distance, geoid_distance, zenith, direction, angle veya azimuth türünde bir ölçüdür. Uzunluklar metre cinsindendir. Açı, geri bakıştan hedefe saat yönünde ölçülür; azimut astronomiktir; düşey açı refraksiyondan arındırılmış olmalıdır.</translation>
    </message>
    <message>
      <source>The output adds the reduced value, the correction, its terms (c_…) and the standard deviation sigma that the errors of N, xi and eta give it, in metres or arcseconds. Observations that cannot be reduced are rejected with the reason.</source>
      <translation>Çıktıya indirgenmiş değer, düzeltme, düzeltmenin terimleri (c_…) ve N, xi ve eta hatalarından doğan standart sapma (sigma), metre veya açı saniyesi cinsinden eklenir. İndirgenemeyen ölçüler nedeniyle birlikte reddedilir.</translation>
    </message>
    <message>
      <source>The report shows what ignoring the geoid and the deflection would have cost.</source>
      <translation>Rapor, jeoidi ve çekül sapmasını ihmal etmenin neye mal olacağını gösterir.</translation>
    </message>
    <message>
      <source>survey,reduction,geoid,deflection of the vertical,distance,zenith angle,direction,azimuth,Laplace,total station,EDM</source>
      <translation>ölçme,indirgeme,jeoid,çekül sapması,uzunluk,düşey açı,doğrultu,azimut,Laplace,total station,EDM</translation>
    </message>
    <message>
      <source>Station id</source>
      <translation>İstasyon numarası</translation>
    </message>
    <message>
      <source>Orthometric height (m)</source>
      <translation>Ortometrik yükseklik (m)</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Ölçüler</translation>
    </message>
    <message>
      <source>Instrument's station</source>
      <translation>Durulan istasyon</translation>
    </message>
    <message>
      <source>Target's station</source>
      <translation>Bakılan istasyon</translation>
    </message>
    <message>
      <source>slope_distance, geoid_distance, zenith, direction, angle or azimuth</source>
      <translation>slope_distance, geoid_distance, zenith, direction, angle veya azimuth</translation>
    </message>
    <message>
      <source>Observed value</source>
      <translation>Ölçülen değer</translation>
    </message>
    <message>
      <source>Angle unit</source>
      <translation>Açı birimi</translation>
    </message>
    <message>
      <source>Geoid height N (m)</source>
      <translation>Jeoid yüksekliği N (m)</translation>
    </message>
    <message>
      <source>Deflection to the north, xi (″)</source>
      <translation>Çekül sapmasının kuzey bileşeni, xi (″)</translation>
    </message>
    <message>
      <source>Deflection to the east, eta (″)</source>
      <translation>Çekül sapmasının doğu bileşeni, eta (″)</translation>
    </message>
    <message>
      <source>Backsight's station, for angles</source>
      <translation>Açılar için geri bakış istasyonu</translation>
    </message>
    <message>
      <source>Instrument height (m)</source>
      <translation>Alet yüksekliği (m)</translation>
    </message>
    <message>
      <source>Target height (m)</source>
      <translation>İşaret yüksekliği (m)</translation>
    </message>
    <message>
      <source>If empty, the target height is used.</source>
      <translation>Boşsa işaret yüksekliği kullanılır.</translation>
    </message>
    <message>
      <source>Standard deviation of N by station (m)</source>
      <translation>İstasyona göre N'nin standart sapması (m)</translation>
    </message>
    <message>
      <source>Standard deviation of xi by station (″)</source>
      <translation>İstasyona göre xi'nin standart sapması (″)</translation>
    </message>
    <message>
      <source>Standard deviation of eta by station (″)</source>
      <translation>İstasyona göre eta'nın standart sapması (″)</translation>
    </message>
    <message>
      <source>Reduced observations</source>
      <translation>İndirgenmiş ölçüler</translation>
    </message>
    <message>
      <source>{parameter} is not given, so the field “{field}” is not used.</source>
      <translation>{parameter} verilmediği için “{field}” alanı kullanılmıyor.</translation>
    </message>
    <message>
      <source>Type of observation</source>
      <translation>Ölçü türü</translation>
    </message>
    <message>
      <source>Backsight's target height (m)</source>
      <translation>Geri bakışın işaret yüksekliği (m)</translation>
    </message>
    <message>
      <source>Adds the skew-normal and normal-section terms.</source>
      <translation>Hedef yüksekliği (aykırı normaller) ve normal kesit terimlerini ekler.</translation>
    </message>
    <message>
      <source>Standard deviation of N (m)</source>
      <translation>N'nin standart sapması (m)</translation>
    </message>
    <message>
      <source>Standard deviation of xi and eta (″)</source>
      <translation>xi ve eta'nın standart sapması (″)</translation>
    </message>
    <message>
      <source>{parameter} is not given, so it is taken as zero.</source>
      <translation>{parameter} verilmediğinden sıfır alındı.</translation>
    </message>
    <message>
      <source>Reduce directions to the geodesic</source>
      <translation>Doğrultuları jeodezik eğriye indirge</translation>
    </message>
    <message>
      <source>{label}: an empty instrument or target height is taken as zero.</source>
      <translation>{label}: boş alet veya işaret yüksekliği sıfır alındı.</translation>
    </message>
    <message>
      <source>The sight has zero length: its ends are the same point.</source>
      <translation>Bakışın uzunluğu sıfır: iki ucu aynı nokta.</translation>
    </message>
    <message>
      <source>The stations are over {limit:g} km apart.</source>
      <translation>İstasyonlar arasındaki uzaklık {limit:g} km'den büyük.</translation>
    </message>
    <message>
      <source>The distance is too short for the difference in geoid height.</source>
      <translation>Uzunluk, jeoid yüksekliği farkına göre fazla kısa.</translation>
    </message>
    <message>
      <source>{cause} Angles there are reduced with the N of the sight's other end, or 0.</source>
      <translation>{cause} Oradaki açılar, bakışın öbür ucunun N değeriyle ya da 0 ile indirgenir.</translation>
    </message>
    <message>
      <source>Empty heights</source>
      <translation>Boş yükseklikler</translation>
    </message>
    <message>
      <source>Stations without N</source>
      <translation>N değeri olmayan istasyonlar</translation>
    </message>
    <message>
      <source>Observations far from the coordinates</source>
      <translation>Koordinatlarla uyuşmayan ölçüler</translation>
    </message>
    <message>
      <source>The slope distance, {value:.3f} m, is shorter than the height difference, {rise:.3f} m.</source>
      <translation>Eğik uzunluk ({value:.3f} m), yükseklik farkından ({rise:.3f} m) kısa.</translation>
    </message>
    <message>
      <source>{label}: the value is {value:.3f}{unit}, but the coordinates give {expected:.3f}{unit}. Check its stations, type and unit.</source>
      <translation>{label}: değer {value:.3f}{unit}, ancak koordinatlar {expected:.3f}{unit} veriyor. İstasyonlarını, türünü ve birimini denetleyin.</translation>
    </message>
    <message>
      <source>Station “{name}”: {cause}</source>
      <translation>İstasyon “{name}”: {cause}</translation>
    </message>
    <message>
      <source>Station “{name}” gets the common standard deviation {sigma:g}: {cause}</source>
      <translation>İstasyon “{name}” için ortak standart sapma ({sigma:g}) kullanıldı: {cause}</translation>
    </message>
    <message>
      <source>The field “{field}” is read as orthometric heights, in spite of its name.</source>
      <translation>“{field}” alanı, adına karşın ortometrik yükseklik olarak okunuyor.</translation>
    </message>
    <message>
      <source>Stations that cannot be used, as their field “{field}” is empty: {count}.</source>
      <translation>“{field}” alanı boş olduğu için kullanılamayan istasyon sayısı: {count}.</translation>
    </message>
    <message>
      <source>the field “{field}” is empty.</source>
      <translation>“{field}” alanı boş.</translation>
    </message>
    <message>
      <source>Missing standard deviations</source>
      <translation>Eksik standart sapmalar</translation>
    </message>
    <message>
      <source>Each coordinate, and each part of one, needs a field of its own.</source>
      <translation>Her koordinat ve koordinatın her parçası ayrı bir alanda olmalıdır.</translation>
    </message>
    <message>
      <source>Latitude: {fields}</source>
      <translation>Enlem: {fields}</translation>
    </message>
    <message>
      <source>Longitude: {fields}</source>
      <translation>Boylam: {fields}</translation>
    </message>
    <message>
      <source>“{layer}” has no columns named like latitude and longitude. It has: {fields}. Rename them, or choose them in Import coordinates (LAT_FIELD, LON_FIELD).</source>
      <translation>“{layer}” katmanında adı enlem ve boylama benzeyen sütunlar yok. Sütunları: {fields}. Adlarını değiştirin ya da bunları Koordinatları içe aktar'da seçin (LAT_FIELD, LON_FIELD).</translation>
    </message>
    <message>
      <source>The fields {fields} all fit one coordinate. Only the first is read.</source>
      <translation>{fields} alanlarının hepsi aynı koordinata uyuyor. Yalnızca ilki okunuyor.</translation>
    </message>
    <message>
      <source>The fields {fields} follow whole degrees, and are read as parts of them.</source>
      <translation>{fields} alanları tam derecelerin ardından geliyor ve onların parçaları olarak okunuyor.</translation>
    </message>
    <message>
      <source>The fields {fields} are not used. If they hold the coordinates' minutes, seconds or hemispheres, choose them among the advanced parameters of Import coordinates.</source>
      <translation>{fields} alanları kullanılmıyor. Koordinatların dakika, saniye ya da yarıkürelerini tutuyorlarsa bunları Koordinatları içe aktar'ın gelişmiş parametrelerinde seçin.</translation>
    </message>
    <message>
      <source>By the heading “{field}”, its numbers are not degrees. Choose their unit (ANGLE_UNIT); for a list of points, in Import coordinates.</source>
      <translation>“{field}” başlığına göre sayıları derece değil. Birimlerini seçin (ANGLE_UNIT); bir nokta listesi için bunu Koordinatları içe aktar'da yapın.</translation>
    </message>
    <message>
      <source>in the field “{field}”, {value:.10g} is not between {least:g} and {most:g}.</source>
      <translation>“{field}” alanında {value:.10g} değeri {least:g} ile {most:g} arasında değil.</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Derece</translation>
    </message>
    <message>
      <source>Radians</source>
      <translation>Radyan</translation>
    </message>
    <message>
      <source>Gon</source>
      <translation>Grad (gon)</translation>
    </message>
    <message>
      <source>Degrees, minutes and seconds (text)</source>
      <translation>Derece, dakika ve saniye (metin)</translation>
    </message>
    <message>
      <source>Packed DD.MMSSsss</source>
      <translation>Bitişik DD.MMSSsss</translation>
    </message>
    <message>
      <source>Packed DDMMSS.sss</source>
      <translation>Bitişik DDMMSS.sss</translation>
    </message>
    <message>
      <source>Packed DDMM.mmm</source>
      <translation>Bitişik DDMM.mmm</translation>
    </message>
    <message>
      <source>Packed DDMMmm (hundredths of a minute)</source>
      <translation>Bitişik DDMMmm (dakikanın yüzde biri)</translation>
    </message>
    <message>
      <source>By its heading, the field “{field}” is in feet. Convert it to metres.</source>
      <translation>Başlığına göre “{field}” alanı fit cinsinden. Metreye çevirin.</translation>
    </message>
    <message>
      <source>In the field “{field}”, {finding}</source>
      <translation>“{field}” alanında {finding}</translation>
    </message>
    <message>
      <source>values without a sign are south or west, as the heading says.</source>
      <translation>işaretsiz değerler, başlığın dediği gibi güney ya da batıdır.</translation>
    </message>
    <message>
      <source>numbers are read as degrees, against the heading. Check the unit.</source>
      <translation>sayılar, başlığın aksine derece olarak okunuyor. Birimi denetleyin.</translation>
    </message>
    <message>
      <source>“{value}” does not fit the unit “{unit}”, so the other rows are probably misread. Check the unit.</source>
      <translation>“{value}”, “{unit}” birimine uymuyor; öteki satırlar da büyük olasılıkla yanlış okundu. Birimi denetleyin.</translation>
    </message>
    <message>
      <source>values with and without a minus sign are all south or west.</source>
      <translation>eksi işaretli ve işaretsiz değerlerin hepsi güney ya da batıdır.</translation>
    </message>
    <message>
      <source>some values say south or west. Those that say nothing are north or east.</source>
      <translation>bazı değerler güney ya da batı diyor. Bir şey demeyenler kuzey ya da doğudur.</translation>
    </message>
    <message>
      <source>O is read as east (Ost), since other rows have W.</source>
      <translation>başka satırlarda W bulunduğu için O, doğu (Ost) olarak okundu.</translation>
    </message>
    <message>
      <source>“{value}” is ambiguous in a column that has both commas and points. Write its numbers with one decimal mark and no thousands separator.</source>
      <translation>Hem virgül hem nokta içeren bir sütunda “{value}” belirsizdir. Sayıları tek bir ondalık ayırıcıyla ve binlik ayırıcı olmadan yazın.</translation>
    </message>
    <message>
      <source>values without a sign are read as east, though O may mean west.</source>
      <translation>işaretsiz değerler doğu olarak okunuyor; oysa O batı anlamına gelebilir.</translation>
    </message>
    <message>
      <source>O is read as west (ouest, oeste), since other rows have E.</source>
      <translation>başka satırlarda E bulunduğu için O, batı (ouest, oeste) olarak okundu.</translation>
    </message>
    <message>
      <source>“{layer}” has no geometry, so “{lat}” and “{lon}” are taken as degrees in WGS 84.</source>
      <translation>“{layer}” katmanının geometrisi yok; “{lat}” ve “{lon}” WGS 84'te derece olarak alındı.</translation>
    </message>
    <message>
      <source>No row of “{layer}” has a position. {example}</source>
      <translation>“{layer}” tablosunun hiçbir satırında konum yok. {example}</translation>
    </message>
    <message>
      <source>Feature {id} of “{layer}” has no position: in the field “{field}”, {cause}</source>
      <translation>“{layer}” katmanında nesne {id} konumsuz: “{field}” alanında {cause}</translation>
    </message>
    <message>
      <source>It has no rows.</source>
      <translation>Hiç satırı yok.</translation>
    </message>
    <message>
      <source>Rows with no position</source>
      <translation>Konumu olmayan satırlar</translation>
    </message>
    <message>
      <source>there is no value.</source>
      <translation>değer yok.</translation>
    </message>
    <message>
      <source>The column “{field}” of “{file}” has time cells, and in an XLS file 38:30:00 cannot be told from 14:30:00. Save the workbook as XLSX.</source>
      <translation>“{file}” dosyasının “{field}” sütununda saat hücreleri var ve bir XLS dosyasında 38:30:00 ile 14:30:00 ayırt edilemez. Çalışma kitabını XLSX olarak kaydedin.</translation>
    </message>
    <message>
      <source>“{file}” holds several rasters: {names}. Load one of them as a layer, and choose that.</source>
      <translation>“{file}” birden çok raster içeriyor: {names}. Birini katman olarak yükleyip onu seçin.</translation>
    </message>
    <message>
      <source>QGIS may have misread “{file}”: its layer has {found} rows with the fields {fields}, and the file has {count} rows. Check the layer's settings.</source>
      <translation>QGIS “{file}” dosyasını yanlış okumuş olabilir: katmanında {fields} alanlarıyla {found} satır, dosyada ise {count} satır var. Katmanın ayarlarını denetleyin.</translation>
    </message>
    <message>
      <source>QGIS has joined rows of “{file}” at a quotation mark, so its filter or selection cannot be kept. Use the whole layer, or save the file again from a spreadsheet.</source>
      <translation>QGIS “{file}” dosyasının satırlarını bir tırnak işaretinde birleştirmiş; bu yüzden süzgeci ya da seçimi korunamıyor. Katmanın tamamını kullanın ya da dosyayı bir hesap tablosundan yeniden kaydedin.</translation>
    </message>
    <message>
      <source>“{file}” is neither a vector layer nor a table.</source>
      <translation>“{file}” ne vektör katmanı ne de tablo.</translation>
    </message>
    <message>
      <source>No feature of “{layer}” has a geometry.</source>
      <translation>“{layer}” katmanının hiçbir nesnesinde geometri yok.</translation>
    </message>
    <message>
      <source>Feature {id} of “{layer}” has invalid geometry, and the layer's options say to stop at that. Repair it with Fix Geometries, or change the option.</source>
      <translation>“{layer}” katmanında nesne {id} geçersiz geometrili ve katmanın seçenekleri bu durumda durulmasını istiyor. Geometrileri Düzelt ile onarın ya da seçeneği değiştirin.</translation>
    </message>
    <message>
      <source>Feature {id} of “{layer}” has invalid geometry, and is skipped as chosen.</source>
      <translation>“{layer}” katmanında nesne {id} geçersiz geometrili; seçildiği gibi atlandı.</translation>
    </message>
    <message>
      <source>Skipped features</source>
      <translation>Atlanan nesneler</translation>
    </message>
    <message>
      <source>The layer “{layer}” has a geocentric CRS, but its points have no Z.</source>
      <translation>“{layer}” katmanının KRS'si jeosentrik, ancak noktalarının Z değeri yok.</translation>
    </message>
    <message>
      <source>its coordinates ({x:.10g}, {y:.10g}) are not on the Earth.</source>
      <translation>koordinatları ({x:.10g}, {y:.10g}) yeryüzünde değil.</translation>
    </message>
    <message>
      <source>its geometry is missing or is not one point.</source>
      <translation>geometrisi yok ya da tek bir nokta değil.</translation>
    </message>
    <message>
      <source>“{file}”: encoding {encoding}, separator {separator}.</source>
      <translation>“{file}”: kodlama {encoding}, ayırıcı {separator}.</translation>
    </message>
    <message>
      <source>The file “{file}” is empty.</source>
      <translation>“{file}” dosyası boş.</translation>
    </message>
    <message>
      <source>“{file}” holds more than {limit} GiB, which is the limit for a table. Split it, or convert it to a GeoPackage.</source>
      <translation>“{file}”, bir tablo için sınır olan {limit} GiB'den büyük. Dosyayı bölün ya da GeoPackage'a dönüştürün.</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>sekmeler</translation>
    </message>
    <message>
      <source>none</source>
      <translation>yok</translation>
    </message>
    <message>
      <source>“{file}” does not state its encoding. It is taken as {encoding}, which gives “{word}”. If that is wrong, set the layer's encoding or save the file as UTF-8.</source>
      <translation>“{file}” kodlamasını belirtmiyor. {encoding} olarak alındı; bu da “{word}” sözcüğünü veriyor. Yanlışsa katmanın kodlamasını ayarlayın ya da dosyayı UTF-8 olarak kaydedin.</translation>
    </message>
    <message>
      <source>“{file}” has no sheet “{sheet}”. It has: {sheets}.</source>
      <translation>“{file}” dosyasında “{sheet}” adlı sayfa yok. Sayfaları: {sheets}.</translation>
    </message>
    <message>
      <source>Only the sheet “{sheet}” of “{file}” is read, though “{other}” has such columns too. To read another, load it as a layer or add |layername= and its name to the path.</source>
      <translation>“{other}” sayfasında da böyle sütunlar olduğu halde “{file}” dosyasının yalnızca “{sheet}” sayfası okundu. Başka bir sayfayı okumak için onu katman olarak yükleyin ya da yola |layername= ile sayfanın adını ekleyin.</translation>
    </message>
    <message>
      <source>“{file}”: the header is row {row}. Rows of data: {count}.</source>
      <translation>“{file}”: başlık {row}. satırda. Veri satırları: {count}.</translation>
    </message>
    <message>
      <source>“{file}” has no header, so its columns are numbered. The data start in row {row}.</source>
      <translation>“{file}” dosyasında başlık yok; sütunları numaralandı. Veriler {row}. satırda başlıyor.</translation>
    </message>
    <message>
      <source>“{file}” has another table from row {other}. Only that from row {row} is read: give each table a file or a sheet of its own.</source>
      <translation>“{file}” dosyasında {other}. satırdan başlayan başka bir tablo var. Yalnızca {row}. satırdan başlayan okunuyor: her tabloya ayrı bir dosya ya da sayfa verin.</translation>
    </message>
    <message>
      <source>“{file}”: row {row} holds units ({units}), and is no data.</source>
      <translation>“{file}”: {row}. satır birimleri ({units}) içeriyor, veri değil.</translation>
    </message>
    <message>
      <source>Some rows of “{file}” have fewer values than its header, the first in line {line}. Their last columns are taken as empty; if an earlier value is missing, add its separator.</source>
      <translation>“{file}” dosyasının bazı satırlarında başlıktakinden az değer var; ilki {line}. satır. Son sütunları boş sayıldı; eksik olan daha önceki bir değerse ayırıcısını ekleyin.</translation>
    </message>
    <message>
      <source>Row {row} of “{file}” is taken for a row of totals, and left out.</source>
      <translation>“{file}” dosyasının {row}. satırı toplam satırı sayıldı ve dışarıda bırakıldı.</translation>
    </message>
    <message>
      <source>Could not read “{file}”: {cause}</source>
      <translation>“{file}” okunamadı: {cause}</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>boşluklar</translation>
    </message>
    <message>
      <source>“{file}” is damaged, or is no XLSX or ODS workbook ({cause}). Save it again from a spreadsheet.</source>
      <translation>“{file}” bozuk ya da XLSX veya ODS çalışma kitabı değil ({cause}). Bir hesap tablosundan yeniden kaydedin.</translation>
    </message>
    <message>
      <source>“{file}”: sheet “{sheet}”.</source>
      <translation>“{file}”: “{sheet}” sayfası.</translation>
    </message>
    <message>
      <source>“{layer}” has no geometry, so “{x}” and “{y}” are taken as positions on the sheet.</source>
      <translation>“{layer}” katmanının geometrisi yok; “{x}” ve “{y}” pafta üzerindeki konum olarak alındı.</translation>
    </message>
    <message>
      <source>“{layer}” has no geometry, and no columns x and y for positions on the sheet. It has: {fields}.</source>
      <translation>“{layer}” katmanının geometrisi de, pafta üzerindeki konum için x ve y sütunları da yok. Sütunları: {fields}.</translation>
    </message>
    <message>
      <source>Points that are switched off in the Georeferencer, and left out: {count}.</source>
      <translation>Koordinatlandırıcıda kapatılmış olup dışarıda bırakılan noktalar: {count}.</translation>
    </message>
    <message>
      <source>The Georeferencer's points state no CRS; mapX and mapY are taken as degrees.</source>
      <translation>Koordinatlandırıcının noktaları KRS belirtmiyor; mapX ve mapY derece olarak alındı.</translation>
    </message>
    <message>
      <source>The Georeferencer's points are in {crs}.</source>
      <translation>Koordinatlandırıcının noktalarının KRS'si: {crs}.</translation>
    </message>
    <message>
      <source>Could not write to the output “{output}”: {cause}</source>
      <translation>“{output}” çıktısına yazılamadı: {cause}</translation>
    </message>
    <message>
      <source>The layer “{layer}” has no CRS, and its coordinates ({extent}) are outside the range of degrees. Assign its CRS first.</source>
      <translation>“{layer}” katmanının KRS'si yok ve koordinatları ({extent}) derece aralığının dışında. Önce KRS'sini atayın.</translation>
    </message>
    <message>
      <source>The layer “{layer}” has a geocentric CRS, in which x and y alone are no position. Reproject it to a geographic CRS first.</source>
      <translation>“{layer}” katmanının KRS'si jeosentrik; bu sistemde x ve y tek başına konum belirtmez. Önce coğrafi bir KRS'ye dönüştürün.</translation>
    </message>
    <message>
      <source>“{file}” has more than {limit} columns, which is the limit.</source>
      <translation>“{file}” dosyasında, sınır olan {limit} sütundan fazlası var.</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” has {count} values between spaces, but its header has {width}, so their columns are unknown. Separate them by semicolons or tabs.</source>
      <translation>“{file}” dosyasının {line}. satırında boşluklarla ayrılmış {count} değer, başlığında ise {width} değer var; sütunları belirlenemiyor. Değerleri noktalı virgül ya da sekmeyle ayırın.</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” has {count} values, but its header has {width}, so values would be cut or shifted. If numbers have decimal commas, separate the columns by semicolons or put the numbers in quotes.</source>
      <translation>“{file}” dosyasının {line}. satırında {count}, başlığında ise {width} değer var; değerler kesilir veya kayar. Sayılarda ondalık virgül varsa sütunları noktalı virgülle ayırın ya da sayıları tırnak içine alın.</translation>
    </message>
    <message>
      <source>“{file}” is neither text nor a spreadsheet.</source>
      <translation>“{file}” ne metin ne de hesap tablosu.</translation>
    </message>
    <message>
      <source>“{file}” has a line of more than {limit} characters, which is the limit.</source>
      <translation>“{file}” dosyasında, sınır olan {limit} karakterden uzun bir satır var.</translation>
    </message>
    <message>
      <source>GDAL cannot open the workbook “{file}”. Save it as XLSX, without a password.</source>
      <translation>GDAL “{file}” çalışma kitabını açamıyor. Parolasız olarak XLSX biçiminde kaydedin.</translation>
    </message>
    <message>
      <source>Compare the distortion of world projections</source>
      <translation>Dünya projeksiyonlarının deformasyonunu karşılaştır</translation>
    </message>
    <message>
      <source>Compares the distortion of world projections over the globe or a region.</source>
      <translation>Dünya projeksiyonlarının deformasyonunu tüm kürede ya da bir bölgede karşılaştırır.</translation>
    </message>
    <message>
      <source>Measures how much each world projection distorts the globe, or the polygons that you give, such as the land. Means are weighted by area on the sphere, and overlapping polygons count once. The rows are ordered by airy_kav, best first.</source>
      <translation>Her dünya projeksiyonunun yerküreyi ya da verdiğiniz çokgenleri (örneğin karaları) ne kadar bozduğunu ölçer. Ortalamalar küre üzerindeki alanla ağırlıklandırılır; örtüşen çokgenler bir kez sayılır. Satırlar airy_kav değerine göre, en iyisi başta olmak üzere sıralanır.</translation>
    </message>
    <message>
      <source>omega_mean and omega_max are the mean and the maximum of the largest change of an angle, in degrees. On most of these maps it tends to 180° at the poles, so the maximum is taken up to latitude 85°, unless the whole area lies beyond it.</source>
      <translation>omega_mean ve omega_max, en büyük açı deformasyonunun derece cinsinden ortalaması ve en büyük değeridir. Bu haritaların çoğunda kutuplarda 180°'ye yaklaştığından, alanın tamamı daha ötede değilse en büyük değer 85° enlemine kadar alınır.</translation>
    </message>
    <message>
      <source>With a and b the semi-axes of Tissot's ellipse, area_rms is the root mean square of ln(ab), which is 0 on an equal-area map. airy_kav, the Airy-Kavrayskiy criterion, weighs angles and areas together: it is the root of the mean of (ln²a + ln²b)/2.</source>
      <translation>a ve b Tissot elipsinin yarı eksenleri olmak üzere area_rms, ln(ab) değerinin karesel ortalamasıdır ve alan koruyan haritada 0'dır. Airy-Kavrayskiy ölçütü airy_kav, açıları ve alanları birlikte tartar: (ln²a + ln²b)/2 ortalamasının kareköküdür.</translation>
    </message>
    <message>
      <source>Projections</source>
      <translation>Projeksiyonlar</translation>
    </message>
    <message>
      <source>Measured over the layer “{layer}”, outlined in blue on the maps, whose central meridian is {meridian:g}°.</source>
      <translation>Haritalarda mavi çizgiyle gösterilen “{layer}” katmanı üzerinde ölçüldü; haritaların orta meridyeni {meridian:g}°.</translation>
    </message>
    <message>
      <source>distortion,compare,choose,projection,world,Tissot,Airy,Kavrayskiy,angle,area,Mayr</source>
      <translation>deformasyon,karşılaştır,seç,projeksiyon,dünya,Tissot,Airy,Kavrayskiy,açı,alan,Mayr</translation>
    </message>
    <message>
      <source>Empty for the whole globe.</source>
      <translation>Bütün yerküre için boş bırakın.</translation>
    </message>
    <message>
      <source>Distortion</source>
      <translation>Deformasyon</translation>
    </message>
    <message>
      <source>Measured over the whole globe.</source>
      <translation>Bütün yerküre üzerinde ölçüldü.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Bölge</translation>
    </message>
    <message>
      <source>The raster “{layer}” has no CRS or no position. If it is a picture of a world map, use “Georeference a scanned world map”.</source>
      <translation>“{layer}” rasterinin KRS'si ya da konumu yok. Bir dünya haritasının resmiyse “Taranmış dünya haritasını koordinatlandır”ı kullanın.</translation>
    </message>
    <message>
      <source>The raster “{layer}” has no CRS: it is taken as degrees on WGS 84.</source>
      <translation>“{layer}” rasterinin KRS'si yok: WGS 84 üzerinde derece olarak alındı.</translation>
    </message>
    <message>
      <source>The raster “{layer}” is one pixel short of going round the Earth: its extent is taken as that of its pixels' centres.</source>
      <translation>“{layer}” rasterinin Dünya'yı çevrelemesine bir piksel eksik: kapsamı, piksel merkezlerinin kapsamı olarak alındı.</translation>
    </message>
    <message>
      <source>The raster “{layer}” lies off the Earth. Check its CRS.</source>
      <translation>“{layer}” rasteri Dünya'nın dışında kalıyor. KRS'sini denetleyin.</translation>
    </message>
    <message>
      <source>ω is the largest change of an angle at a point; its maximum is taken up to latitude {limit:g}°. With a and b the semi-axes of Tissot's ellipse, areal distortion is the root mean square of ln(ab), and the Airy-Kavrayskiy criterion, which orders the table, is the root of the mean of (ln²a + ln²b)/2. Means are weighted by area. Smaller is better.</source>
      <translation>ω, bir noktadaki en büyük açı deformasyonudur; en büyük değeri {limit:g}° enlemine kadar alınır. a ve b Tissot elipsinin yarı eksenleri olmak üzere alan deformasyonu, ln(ab) değerinin karesel ortalamasıdır; tabloyu sıralayan Airy-Kavrayskiy ölçütü ise (ln²a + ln²b)/2 ortalamasının kareköküdür. Ortalamalar alanla ağırlıklandırılmıştır. Küçük olan daha iyidir.</translation>
    </message>
    <message>
      <source>Distortion of world projections</source>
      <translation>Dünya projeksiyonlarının deformasyonu</translation>
    </message>
    <message>
      <source>Mean ω (°)</source>
      <translation>Ortalama ω (°)</translation>
    </message>
    <message>
      <source>Largest ω (°)</source>
      <translation>En büyük ω (°)</translation>
    </message>
    <message>
      <source>Areal distortion</source>
      <translation>Alan deformasyonu</translation>
    </message>
    <message>
      <source>Airy-Kavrayskiy</source>
      <translation>Airy-Kavrayskiy</translation>
    </message>
    <message>
      <source>Angular distortion ω</source>
      <translation>Açı deformasyonu ω</translation>
    </message>
    <message>
      <source>One scale for all; lines every 30°</source>
      <translation>Hepsi aynı ölçekte; çizgiler 30°'de bir</translation>
    </message>
    <message>
      <source>Graticule and Tissot ellipses</source>
      <translation>Coğrafi ağ ve Tissot elipsleri</translation>
    </message>
    <message>
      <source>Draws a world map's meridians, parallels, outline and Tissot ellipses.</source>
      <translation>Bir dünya haritasının meridyenlerini, paralellerini, dış çizgisini ve Tissot elipslerini çizer.</translation>
    </message>
    <message>
      <source>Draws the meridians and parallels of a world map at every multiple of the interval (0.1° to 180°), and optionally its outline and Tissot's ellipses. The layers are in the projection's own CRS, on a sphere of radius 6371007.181 m.</source>
      <translation>Bir dünya haritasının meridyen ve paralellerini aralığın (0.1° ile 180° arası) her katında, istenirse çerçevesi ve Tissot elipsleriyle birlikte çizer. Katmanlar, yarıçapı 6371007.181 m olan küre üzerinde, projeksiyonun kendi KRS'sindedir.</translation>
    </message>
    <message>
      <source>Tissot's ellipses show how a small circle is distorted. They stand on crossings at least 30° apart, where they fit inside the outline. Their fields give the scale along the meridian (h) and the parallel (k), the scale of areas, and the largest change of an angle in degrees (omega).</source>
      <translation>Tissot elipsleri küçük bir dairenin nasıl bozulduğunu gösterir. Aralarında en az 30° olan kesişimlerde, çerçeveye sığdıkları yerlerde bulunurlar. Alanları; meridyen (h) ve paralel (k) boyunca ölçeği, alan ölçeğini ve derece cinsinden en büyük açı deformasyonunu (omega) verir.</translation>
    </message>
    <message>
      <source>graticule,grid,meridians,parallels,outline,tissot,indicatrix,world</source>
      <translation>coğrafi ağ,pafta ağı,meridyenler,paraleller,çerçeve,tissot,endikatris,dünya</translation>
    </message>
    <message>
      <source>Interval (degrees)</source>
      <translation>Aralık (derece)</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>Coğrafi ağ</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Çerçeve</translation>
    </message>
    <message>
      <source>Tissot ellipses</source>
      <translation>Tissot elipsleri</translation>
    </message>
    <message>
      <source>{degrees}°E</source>
      <translation>{degrees}°D</translation>
    </message>
    <message>
      <source>{degrees}°W</source>
      <translation>{degrees}°B</translation>
    </message>
    <message>
      <source>{degrees}°N</source>
      <translation>{degrees}°K</translation>
    </message>
    <message>
      <source>{degrees}°S</source>
      <translation>{degrees}°G</translation>
    </message>
    <message>
      <source>The layer “{layer}” holds no polygon to measure.</source>
      <translation>“{layer}” katmanında ölçülecek çokgen yok.</translation>
    </message>
    <message>
      <source>An edge that spans over 180° of longitude may run as drawn or the short way, across the antimeridian. “Automatic” picks one reading for each feature, by its shape and by the rest of the layer, and the log names every such guess. The other two choices overrule it.</source>
      <translation>Boylam farkı 180°'den büyük bir kenar çizildiği gibi ya da kısa yoldan, 180. meridyen üzerinden gidebilir. “Otomatik”, her nesne için biçimine ve katmanın geri kalanına bakarak tek bir yorum seçer; bu tahminlerin her biri günlüğe yazılır. Öteki iki seçenek bu seçimi geçersiz kılar.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Otomatik</translation>
    </message>
    <message>
      <source>As drawn</source>
      <translation>Çizildiği gibi</translation>
    </message>
    <message>
      <source>The short way round</source>
      <translation>Kısa yoldan</translation>
    </message>
    <message>
      <source>Edges over 180° long</source>
      <translation>180°'den uzun kenarlar</translation>
    </message>
    <message>
      <source>Reproject layer to Franz Mayr</source>
      <translation>Katmanı Franz Mayr projeksiyonuna dönüştür</translation>
    </message>
    <message>
      <source>Reprojects a layer to Franz Mayr's equal-area world map.</source>
      <translation>Bir katmanı Franz Mayr'ın alan koruyan dünya haritasına dönüştürür.</translation>
    </message>
    <message>
      <source>Reprojects any layer to Franz Mayr's equal-area world projection. Lines and polygons are cut at the edge of the map, closed along the outline and over the poles, and given enough vertices to stay within the tolerance.</source>
      <translation>Herhangi bir katmanı Franz Mayr'ın alan koruyan dünya projeksiyonuna dönüştürür. Çizgi ve çokgenler haritanın kenarında kesilir, çerçeve boyunca ve kutuplar üzerinden kapatılır ve tolerans içinde kalacak kadar köşe eklenir.</translation>
    </message>
    <message>
      <source>The output has a real CRS, which works in a QGIS without this plugin. Save it as a GeoPackage or FlatGeobuf: shapefiles, GeoJSON and GML cannot hold the CRS.</source>
      <translation>Çıktının, bu eklenti olmayan QGIS'te de çalışan gerçek bir KRS'si vardır. GeoPackage veya FlatGeobuf olarak kaydedin: shapefile, GeoJSON ve GML bu KRS'yi saklayamaz.</translation>
    </message>
    <message>
      <source>The exact method is within 0.000001 m of the elliptic integral. The others are the approximations of Öztan, İpbüker and Uluğtekin, for study. Their largest errors up to latitude 75°, and at the pole: stepped Taylor series under 0.000001 m and 78 m; two-piece polynomial 306 m and 4.6 km; Maclaurin series 5.3 km and 83 km.</source>
      <translation>Kesin yöntem, eliptik integralden en çok 0.000001 m sapar. Diğerleri Öztan, İpbüker ve Uluğtekin'in, inceleme için sunulan yaklaşımlarıdır. 75° enlemine kadar ve kutuptaki en büyük hataları: adımlı Taylor serisi 0.000001 m'nin altında ve 78 m; iki parçalı polinom 306 m ve 4.6 km; Maclaurin serisi 5.3 km ve 83 km.</translation>
    </message>
    <message>
      <source>Stepped Taylor series</source>
      <translation>Adımlı Taylor serisi</translation>
    </message>
    <message>
      <source>Two-piece polynomial</source>
      <translation>İki parçalı polinom</translation>
    </message>
    <message>
      <source>Maclaurin series</source>
      <translation>Maclaurin serisi</translation>
    </message>
    <message>
      <source>mayr,projection,reproject,equal-area,world,map,antimeridian,crs</source>
      <translation>mayr,projeksiyon,projeksiyon dönüşümü,alan koruyan,dünya,harita,180. meridyen,krs</translation>
    </message>
    <message>
      <source>Keep the areas of the WGS 84 ellipsoid</source>
      <translation>WGS 84 elipsoidinin alanlarını koru</translation>
    </message>
    <message>
      <source>Franz Mayr layer</source>
      <translation>Franz Mayr katmanı</translation>
    </message>
    <message>
      <source>This method is an approximation: see the help for its error.</source>
      <translation>Bu yöntem yaklaşıktır: hatası için yardıma bakın.</translation>
    </message>
    <message>
      <source>Radius of the sphere (m)</source>
      <translation>Kürenin yarıçapı (m)</translation>
    </message>
    <message>
      <source>Reproject layer to a world map</source>
      <translation>Katmanı dünya haritasına dönüştür</translation>
    </message>
    <message>
      <source>Reprojects a layer to a world map on any central meridian, without streaks.</source>
      <translation>Bir katmanı, haritayı boydan boya kesen çizgiler bırakmadan, istenen orta meridyenli bir dünya haritasına dönüştürür.</translation>
    </message>
    <message>
      <source>Reprojects any layer to a world map, such as a Pacific-centred Equal Earth or Robinson. Lines and polygons are cut at the edge of the map, closed along the outline and over the poles, and given enough vertices to stay within the tolerance. Parts that were split at 180° are joined.</source>
      <translation>Herhangi bir katmanı, Pasifik merkezli Equal Earth ya da Robinson gibi bir dünya haritasına dönüştürür. Çizgi ve çokgenler haritanın kenarında kesilir, çerçeve boyunca ve kutuplar üzerinden kapatılır ve tolerans içinde kalacak kadar köşe eklenir. 180°'de bölünmüş parçalar birleştirilir.</translation>
    </message>
    <message>
      <source>The output has the CRS that “Graticule and Tissot ellipses” gives for the same projection and central meridian, on a sphere of radius 6371007.181 m. Make it the project's CRS too, or QGIS will reproject the layer again.</source>
      <translation>Çıktının KRS'si, “Coğrafi ağ ve Tissot elipsleri”nin aynı projeksiyon ve orta meridyen için 6371007.181 m yarıçaplı kürede verdiği KRS'dir. Projenin KRS'sini de bu yapın; yoksa QGIS katmanı yeniden dönüştürür.</translation>
    </message>
    <message>
      <source>reproject,world,map,projection,Pacific,antimeridian,dateline,cut,Equal Earth,Robinson,Winkel,Mollweide</source>
      <translation>dönüştür,dünya,harita,projeksiyon,Pasifik,180. meridyen,tarih çizgisi,kes,Equal Earth,Robinson,Winkel,Mollweide</translation>
    </message>
    <message>
      <source>Reproject raster to a world map</source>
      <translation>Rasteri dünya haritasına dönüştür</translation>
    </message>
    <message>
      <source>Warps a raster into a world projection, with any central meridian.</source>
      <translation>Bir rasteri, istenen orta meridyenle bir dünya projeksiyonuna dönüştürür.</translation>
    </message>
    <message>
      <source>Warps a global or regional raster into a world projection. The map is complete to the poles and the outline, and transparent outside it. The input may be in any CRS, and its longitudes may run from 0° to 360°.</source>
      <translation>Küresel ya da bölgesel bir rasteri bir dünya projeksiyonuna dönüştürür. Harita kutuplara ve dış çizgiye kadar eksiksiz, dışında ise saydamdır. Girdi her KRS'de olabilir; boylamları 0°'den 360°'ye uzanabilir.</translation>
    </message>
    <message>
      <source>Pictures get an alpha band, and measurements a no-data value. For classes, such as land cover, choose “Nearest neighbour”: it keeps the values and the palette, which the other methods turn into colours.</source>
      <translation>Resimlere alfa bandı, ölçümlere veri yok değeri eklenir. Arazi örtüsü gibi sınıflar için “En yakın komşu”yu seçin: değerleri ve paleti korur, öteki yöntemler ise paleti renklere çevirir.</translation>
    </message>
    <message>
      <source>The output has the CRS of “Graticule and Tissot ellipses”. Where a format cannot hold that CRS, it is in the file with the ending .aux.xml: keep the two together.</source>
      <translation>Çıktının KRS'si “Coğrafi ağ ve Tissot elipsleri”ndekiyle aynıdır. Bir biçim bu KRS'yi tutamıyorsa KRS, .aux.xml uzantılı dosyadadır: iki dosyayı birlikte saklayın.</translation>
    </message>
    <message>
      <source>Pixel size (m)</source>
      <translation>Piksel boyutu (m)</translation>
    </message>
    <message>
      <source>raster,warp,reproject,world,map,projection,Pacific,Mayr,Equal Earth,Robinson</source>
      <translation>raster,dönüştür,yeniden projeksiyon,dünya,harita,projeksiyon,Pasifik,Mayr,Equal Earth,Robinson</translation>
    </message>
    <message>
      <source>Input raster</source>
      <translation>Girdi rasteri</translation>
    </message>
    <message>
      <source>World raster</source>
      <translation>Dünya rasteri</translation>
    </message>
    <message>
      <source>If empty, that of the input's middle pixel.</source>
      <translation>Boşsa girdinin orta pikselininki alınır.</translation>
    </message>
    <message>
      <source>write it like 1234.5 or 1234,5, without a unit.</source>
      <translation>birimsiz olarak 1234.5 veya 1234,5 biçiminde yazın.</translation>
    </message>
    <message>
      <source>the text was read in the wrong encoding. Set the layer's encoding to that of the file, such as UTF-8, UTF-16 or Windows-1254.</source>
      <translation>metin yanlış kodlamayla okunmuş. Katmanın kodlamasını dosyanınkine (örneğin UTF-8, UTF-16 veya Windows-1254) ayarlayın.</translation>
    </message>
    <message>
      <source>the field holds neither numbers nor text. If QGIS took it for a time or a date, open the file without detecting field types.</source>
      <translation>alan ne sayı ne de metin içeriyor. QGIS onu saat veya tarih sandıysa dosyayı alan türlerini algılatmadan açın.</translation>
    </message>
    <message>
      <source>it is longer than {count} characters.</source>
      <translation>{count} karakterden uzun.</translation>
    </message>
    <message>
      <source>it is not finite.</source>
      <translation>sonlu değil.</translation>
    </message>
    <message>
      <source>only its last part may have decimals.</source>
      <translation>yalnızca son bölümü ondalıklı olabilir.</translation>
    </message>
    <message>
      <source>minutes and seconds must be below 60.</source>
      <translation>dakika ve saniye 60'tan küçük olmalıdır.</translation>
    </message>
    <message>
      <source>{unit} has no decimals.</source>
      <translation>{unit} biriminde ondalık olmaz.</translation>
    </message>
    <message>
      <source>write it like 38.5, 38°30'00"N or 38 30 00.</source>
      <translation>38.5, 38°30'00"K veya 38 30 00 biçiminde yazın.</translation>
    </message>
    <message>
      <source>its last letter may mean seconds or south.</source>
      <translation>son harfi saniye de güney (south) de olabilir.</translation>
    </message>
    <message>
      <source>“{value}” is read as {parts}. If it ends in decimals, write {decimals}.</source>
      <translation>“{value}”, {parts} olarak okundu. Sonu ondalıksa {decimals} yazın.</translation>
    </message>
    <message>
      <source>“{value}” is ambiguous: O is west in French and Spanish, and east in German. Write W or E instead, or give the hemisphere in Import coordinates (LON_SIGN).</source>
      <translation>“{value}” belirsiz: O, Fransızca ve İspanyolcada batı, Almancada doğudur. Yerine W ya da E yazın veya yarımküreyi Koordinatları içe aktar'da (LON_SIGN) belirtin.</translation>
    </message>
    <message>
      <source>{value} cannot be written as an angle.</source>
      <translation>{value} açı olarak yazılamaz.</translation>
    </message>
    <message>
      <source>Seconds take 0 to {most} decimals, not {value}.</source>
      <translation>Saniye 0 ile {most} arasında ondalık basamak alır; verilen: {value}.</translation>
    </message>
    <message>
      <source>{cause} If it is packed, choose the unit {units}.</source>
      <translation>{cause} Bitişik yazılmışsa {units} birimini seçin.</translation>
    </message>
    <message>
      <source>it is beyond ±{limit:g}°.</source>
      <translation>±{limit:g}° sınırını aşıyor.</translation>
    </message>
    <message>
      <source>“{value}” is not a valid angle: {cause}</source>
      <translation>“{value}” geçerli bir açı değil: {cause}</translation>
    </message>
    <message>
      <source>“{value}” is not a number: {cause}</source>
      <translation>“{value}” bir sayı değil: {cause}</translation>
    </message>
    <message>
      <source>an angle in radians or gon is a single number.</source>
      <translation>radyan veya grad cinsinden açı tek bir sayıdır.</translation>
    </message>
    <message>
      <source>its last letter may mean gon or south (güney).</source>
      <translation>son harfi grad da güney de olabilir.</translation>
    </message>
    <message>
      <source>it has both a sign and a hemisphere letter.</source>
      <translation>hem işareti hem yarımküre harfi var.</translation>
    </message>
    <message>
      <source>an observed angle takes no letter of the compass.</source>
      <translation>ölçülen açı yön harfi almaz.</translation>
    </message>
    <message>
      <source>if it ends in decimals, write {decimals}.</source>
      <translation>sonu ondalıksa {decimals} yazın.</translation>
    </message>
    <message>
      <source>{letter} marks a longitude, not a latitude.</source>
      <translation>{letter} enlemi değil boylamı belirtir.</translation>
    </message>
    <message>
      <source>{letter} marks a latitude, not a longitude.</source>
      <translation>{letter} boylamı değil enlemi belirtir.</translation>
    </message>
    <message>
      <source>its digits may mean DDMM or DMMSS. Choose a packed unit, or put a space after the degrees.</source>
      <translation>rakamları DDMM de DMMSS de olabilir. Bitişik bir birim seçin ya da dereceden sonra boşluk bırakın.</translation>
    </message>
    <message>
      <source>The line could not be completed near latitude {lat:.6f}, longitude {lon:.6f}. Look for coasts of different parties that overlap or nearly coincide, and snap them.</source>
      <translation>Çizgi, {lat:.6f} enlemi, {lon:.6f} boylamı yakınında tamamlanamadı. Farklı tarafların örtüşen veya neredeyse çakışan kıyılarını arayıp çakıştırın.</translation>
    </message>
    <message>
      <source>Near latitude {lat:.6f}, longitude {lon:.6f}, half effect would let a feature with a reach win waters beyond that reach. Leave out the reach or the half effect there.</source>
      <translation>{lat:.6f} enlemi, {lon:.6f} boylamı yakınında yarım etki, erimi olan bir nesneye erimin ötesinde sular kazandırırdı. Orada erimi ya da yarım etkiyi kaldırın.</translation>
    </message>
    <message>
      <source>The distance must be between 1 and {limit:.0f} m, not {value:g}.</source>
      <translation>Uzaklık 1 ile {limit:.0f} m arasında olmalıdır; verilen: {value:g}.</translation>
    </message>
    <message>
      <source>The tolerance must be between {least:g} and {most:g} m, not {value:g}.</source>
      <translation>Tolerans {least:g} ile {most:g} m arasında olmalıdır; verilen: {value:g}.</translation>
    </message>
    <message>
      <source>With half effect, the greatest distance is limited to {limit:g} nautical miles.</source>
      <translation>Yarım etkide en büyük uzaklık {limit:g} deniz miliyle sınırlıdır.</translation>
    </message>
    <message>
      <source>The lines would have more than {limit:,} vertices. Raise the tolerance.</source>
      <translation>Çizgilerin köşe sayısı {limit:,} sınırını aşardı. Toleransı büyütün.</translation>
    </message>
    <message>
      <source>A point is not on the Earth: check its coordinates and the CRS.</source>
      <translation>Bir nokta yeryüzünde değil: koordinatlarını ve KRS'yi denetleyin.</translation>
    </message>
    <message>
      <source>Parties are numbered from 0.</source>
      <translation>Taraflar 0'dan başlayarak numaralanır.</translation>
    </message>
    <message>
      <source>Every weight must be a positive number.</source>
      <translation>Her ağırlık pozitif bir sayı olmalıdır.</translation>
    </message>
    <message>
      <source>The largest weight may be at most {limit:g} times the smallest, but they are {largest:g} and {smallest:g}.</source>
      <translation>En büyük ağırlık en küçüğün en çok {limit:g} katı olabilir; verilenler: {largest:g} ve {smallest:g}.</translation>
    </message>
    <message>
      <source>Every effect must be 1, 0.5 or 0.</source>
      <translation>Her etki 1, 0.5 veya 0 olmalıdır.</translation>
    </message>
    <message>
      <source>Every reach must be at least {limit:g} m.</source>
      <translation>Her erim en az {limit:g} m olmalıdır.</translation>
    </message>
    <message>
      <source>An equidistance line needs the coasts of at least two parties.</source>
      <translation>Eşit uzaklık çizgisi için en az iki tarafın kıyısı gerekir.</translation>
    </message>
    <message>
      <source>Fewer than two parties have base points of their own. One with no effect does not count.</source>
      <translation>Kendi esas noktaları olan taraf sayısı ikiden az. Etkisi olmayan nokta sayılmaz.</translation>
    </message>
    <message>
      <source>The parties have the same coasts throughout, and no base points of their own.</source>
      <translation>Tarafların kıyıları baştan sona aynı; kendilerine ait esas noktaları yok.</translation>
    </message>
    <message>
      <source>No point equally far from the three was found on the ellipsoid.</source>
      <translation>Elipsoit üzerinde üçüne eşit uzaklıkta bir nokta bulunamadı.</translation>
    </message>
    <message>
      <source>Two of the three points coincide, so a whole line is equally far.</source>
      <translation>Üç noktadan ikisi çakıştığından bütün bir çizgi eşit uzaklıktadır.</translation>
    </message>
    <message>
      <source>A zone needs at least one base point.</source>
      <translation>Yetki alanı için en az bir esas nokta gerekir.</translation>
    </message>
    <message>
      <source>The inner distance must be 0, or from 1 m to less than the outer one, not {value:g} m.</source>
      <translation>İç uzaklık 0 ya da en az 1 m ve dış uzaklıktan küçük olmalıdır; {value:g} m olamaz.</translation>
    </message>
    <message>
      <source>No known point has a geoid height or a deflection.</source>
      <translation>Hiçbir bilinen noktanın jeoid yüksekliği veya çekül sapması yok.</translation>
    </message>
    <message>
      <source>Collocation takes at most {limit} known points. Keep those in and around the survey area, or make a geoid raster of them.</source>
      <translation>Kolokasyon en çok {limit} bilinen nokta alır. Ölçü bölgesinin içindeki ve çevresindekileri bırakın ya da bunlardan bir jeoid rasteri üretin.</translation>
    </message>
    <message>
      <source>The known points cannot be fitted as closely as their standard deviations ask. Give larger ones, or a shorter correlation length.</source>
      <translation>Bilinen noktalara, standart sapmalarının gerektirdiği kadar yakın uyum sağlanamıyor. Daha büyük standart sapmalar ya da daha kısa bir korelasyon uzunluğu verin.</translation>
    </message>
    <message>
      <source>The line has no length.</source>
      <translation>Çizginin uzunluğu yok.</translation>
    </message>
    <message>
      <source>The line crosses itself at latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>Çizgi {lat:.6f} enlemi, {lon:.6f} boylamında kendini kesiyor.</translation>
    </message>
    <message>
      <source>The line reaches over {km:.0f} km from its centre. Split it first.</source>
      <translation>Çizgi merkezinden {km:.0f} km'den uzağa uzanıyor. Önce çizgiyi bölün.</translation>
    </message>
    <message>
      <source>The line passes latitude {most}°, where loxodromes wind round the pole. Use geodesics.</source>
      <translation>Çizgi, loksodromların kutbun çevresinde dolandığı {most}° enlemini geçiyor. Jeodezik eğrileri kullanın.</translation>
    </message>
    <message>
      <source>Give one or two coastal fronts, not {count}.</source>
      <translation>Bir ya da iki kıyı cephesi verin; {count} olamaz.</translation>
    </message>
    <message>
      <source>The front at latitude {lat:.6f}, longitude {lon:.6f} ends where it starts, so it has no direction.</source>
      <translation>{lat:.6f} enlemi, {lon:.6f} boylamındaki cephe başladığı yerde bitiyor; doğrultusu yok.</translation>
    </message>
    <message>
      <source>The start, at latitude {lat:.6f}, longitude {lon:.6f}, is {km:.0f} km from a front. Check its CRS and the order of its coordinates.</source>
      <translation>{lat:.6f} enlemi, {lon:.6f} boylamındaki başlangıç, bir cepheden {km:.0f} km uzakta. KRS'sini ve koordinatlarının sırasını denetleyin.</translation>
    </message>
    <message>
      <source>The sides cannot be told apart: the part at latitude {lat:.6f}, longitude {lon:.6f} lies across a line from every party. Add the coast of the party that holds it, or remove the line.</source>
      <translation>Yanlar ayırt edilemiyor: {lat:.6f} enlemi, {lon:.6f} boylamındaki parça her taraftan bir çizgiyle ayrılmış. Orayı tutan tarafın kıyısını ekleyin ya da çizgiyi kaldırın.</translation>
    </message>
    <message>
      <source>The coast of {party} has no length.</source>
      <translation>{party} tarafının kıyısının uzunluğu yok.</translation>
    </message>
    <message>
      <source>The sides cannot be told apart: the coast of {party}, at latitude {lat:.6f}, longitude {lon:.6f}, is as near to one as to the other.</source>
      <translation>Yanlar ayırt edilemiyor: {party} tarafının {lat:.6f} enlemi, {lon:.6f} boylamındaki kıyısı iki yana da aynı uzaklıkta.</translation>
    </message>
    <message>
      <source>The line does not divide the area between {first} and {second}: both coasts face the same part of it, that of {second} at latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>Çizgi, alanı {first} ile {second} arasında bölmüyor: iki kıyı da alanın aynı parçasına bakıyor; {second} tarafınınki {lat:.6f} enlemi, {lon:.6f} boylamında.</translation>
    </message>
    <message>
      <source>The {km2:.6g} km² at latitude {lat:.6f}, longitude {lon:.6f} go to {party}, though its coast does not face them.</source>
      <translation>{lat:.6f} enlemi, {lon:.6f} boylamındaki {km2:.6g} km², kıyısı oraya bakmadığı halde {party} tarafına düşüyor.</translation>
    </message>
    <message>
      <source>Of the coast of {party}, {share:.0f}% faces others' waters, as it does those of {other} at latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>{party} tarafının kıyısının %{share:.0f} kadarı başkalarının sularına bakıyor; örneğin {lat:.6f} enlemi, {lon:.6f} boylamında {other} tarafınınkilere.</translation>
    </message>
    <message>
      <source>The sides cannot be told apart. {cause}</source>
      <translation>Yanlar ayırt edilemiyor. {cause}</translation>
    </message>
    <message>
      <source>No legs were found that balance the areas. Allow more turning points.</source>
      <translation>Alanları dengeleyen kenarlar bulunamadı. Daha çok dönüm noktasına izin verin.</translation>
    </message>
    <message>
      <source>Give either a number of points or a largest offset.</source>
      <translation>Ya nokta sayısını ya da en büyük sapmayı verin.</translation>
    </message>
    <message>
      <source>The largest offset must be at least {least} m.</source>
      <translation>En büyük sapma en az {least} m olmalıdır.</translation>
    </message>
    <message>
      <source>No legs were found that keep clear of the other lines and of each other near latitude {lat:.6f}, longitude {lon:.6f}. Allow more turning points.</source>
      <translation>{lat:.6f} enlemi, {lon:.6f} boylamı yakınında öteki çizgilere ve birbirine değmeyen kenarlar bulunamadı. Daha çok dönüm noktasına izin verin.</translation>
    </message>
    <message>
      <source>The line needs at least {least} turning points to keep its ends and junctions and to balance the areas between them.</source>
      <translation>Uçlarını ve kavşaklarını korumak ve aralarındaki alanları dengelemek için çizgiye en az {least} dönüm noktası gerekir.</translation>
    </message>
    <message>
      <source>{cause}</source>
      <translation>{cause}</translation>
    </message>
    <message>
      <source>The semimajor axis must be positive, not {value}.</source>
      <translation>Büyük yarı eksen pozitif olmalıdır; verilen: {value}.</translation>
    </message>
    <message>
      <source>The flattening must be at least 0 and below 1, not {value}.</source>
      <translation>Basıklık en az 0 ve 1'den küçük olmalıdır; verilen: {value}.</translation>
    </message>
    <message>
      <source>Geodesics need the Python package pyproj. Install it for the Python that QGIS uses (python3-pyproj on Linux) and restart QGIS.</source>
      <translation>Jeodezik eğriler için pyproj Python paketi gerekir. Paketi QGIS'in kullandığı Python'a kurun (Linux'ta python3-pyproj) ve QGIS'i yeniden başlatın.</translation>
    </message>
    <message>
      <source>Runge-Kutta takes 1 to {most} steps, not {value}.</source>
      <translation>Runge-Kutta 1 ile {most} arasında adım alır; verilen: {value}.</translation>
    </message>
    <message>
      <source>Latitudes need a flattening of at most {most}; that of “{name}” is {value:.3g}.</source>
      <translation>Enlemler için basıklık en çok {most} olmalıdır; “{name}” elipsoidininki {value:.3g}.</translation>
    </message>
    <message>
      <source>The tolerance must be at least {least} m.</source>
      <translation>Tolerans en az {least} m olmalıdır.</translation>
    </message>
    <message>
      <source>A point of the line is not on the Earth.</source>
      <translation>Çizginin bir noktası Dünya üzerinde değil.</translation>
    </message>
    <message>
      <source>A line needs more than {most:,} vertices. Raise the tolerance.</source>
      <translation>Bir çizgiye {most:,} köşeden fazlası gerekiyor. Toleransı büyütün.</translation>
    </message>
    <message>
      <source>The world's coasts were not found on the sheet. It must show the Earth without interruptions, with the equator along its middle, and not mirrored as the sky is. Place it by control points.</source>
      <translation>Paftada dünyanın kıyıları bulunamadı. Pafta, Dünya'yı kesintisiz, ekvator ortadan geçecek biçimde ve gökyüzü haritalarındaki gibi aynalanmadan göstermelidir. Kontrol noktalarıyla konumlandırın.</translation>
    </message>
    <message>
      <source>The picture is too small or too narrow to show the world's coasts. Place it by control points.</source>
      <translation>Görüntü, dünyanın kıyılarını gösteremeyecek kadar küçük ya da dar. Kontrol noktalarıyla konumlandırın.</translation>
    </message>
    <message>
      <source>The tracing has no lines or polygons to match to the coasts.</source>
      <translation>Çizimde kıyılarla eşleştirilecek çizgi ya da çokgen yok.</translation>
    </message>
    <message>
      <source>within {km:.0f} km of the origin</source>
      <translation>başlangıç noktasının {km:.0f} km çevresi</translation>
    </message>
    <message>
      <source>The {what} (latitude {lat:.10g}°, longitude {lon:.10g}°) is not on the globe.</source>
      <translation>Verilen {what} (enlem {lat:.10g}°, boylam {lon:.10g}°) yerküre üzerinde değil.</translation>
    </message>
    <message>
      <source>origin</source>
      <translation>başlangıç noktası</translation>
    </message>
    <message>
      <source>The scale factor must be positive, and the false origin finite.</source>
      <translation>Ölçek çarpanı pozitif, öteleme değerleri sonlu olmalıdır.</translation>
    </message>
    <message>
      <source>Oblique conformal conic</source>
      <translation>Eğik konform konik</translation>
    </message>
    <message>
      <source>Lagrange</source>
      <translation>Lagrange</translation>
    </message>
    <message>
      <source>Oblique Mercator</source>
      <translation>Eğik Mercator</translation>
    </message>
    <message>
      <source>Roussilhe</source>
      <translation>Roussilhe</translation>
    </message>
    <message>
      <source>Hunger</source>
      <translation>Hunger</translation>
    </message>
    <message>
      <source>Gauss-Krueger</source>
      <translation>Gauss-Krüger</translation>
    </message>
    <message>
      <source>The conic series need an origin off the poles and a vertex between 0° and 90° from it, not latitudes {origin:.10g}° and {vertex:.10g}°.</source>
      <translation>Konik serileri için kutupta olmayan bir başlangıç noktası ve ondan 0° ile 90° arasında uzaklıkta bir tepe noktası gerekir; verilen enlemler: {origin:.10g}° ve {vertex:.10g}°.</translation>
    </message>
    <message>
      <source>within {km:.0f} km of the central meridian, and at most 45° beyond a pole</source>
      <translation>orta meridyenden en çok {km:.0f} km ve kutbun en çok 45° ötesi</translation>
    </message>
    <message>
      <source>This projection needs a flattening of at most 1/{limit:g}, but that of {ellipsoid} is 1/{value:.4g}.</source>
      <translation>Bu projeksiyon için basıklık en çok 1/{limit:g} olmalıdır; {ellipsoid} elipsoidininki 1/{value:.4g}.</translation>
    </message>
    <message>
      <source>within {km:.0f} km of the origin, but for {width:.2g}° either side of the meridian opposite it</source>
      <translation>başlangıç noktasının {km:.0f} km çevresi; karşı meridyenin iki yanındaki {width:.2g}° hariç</translation>
    </message>
    <message>
      <source>vertex</source>
      <translation>tepe noktası</translation>
    </message>
    <message>
      <source>The vertex (latitude {lat:.10g}°, longitude {lon:.10g}°) lies at the origin or its antipode, so it has no direction. Give another vertex, or use the Lagrange projection, whose vertex is the origin.</source>
      <translation>Tepe noktası (enlem {lat:.10g}°, boylam {lon:.10g}°) başlangıç noktasında veya onun antipodunda olduğundan yönü yok. Başka bir tepe noktası verin ya da tepesi başlangıç noktası olan Lagrange projeksiyonunu kullanın.</translation>
    </message>
    <message>
      <source>The region holds a pole or the vertex, beyond which this projection has a seam.</source>
      <translation>Bölge bir kutbu veya tepe noktasını içeriyor; bu projeksiyonun onun ötesinde kesiği var.</translation>
    </message>
    <message>
      <source>The region reaches beyond the projection's range, which is {range}.</source>
      <translation>Bölge, projeksiyonun geçerlilik bölgesini aşıyor. Geçerlilik bölgesi: {range}.</translation>
    </message>
    <message>
      <source>The radius must be positive, not {value}.</source>
      <translation>Yarıçap pozitif olmalıdır; verilen: {value}.</translation>
    </message>
    <message>
      <source>The vertex (latitude {lat:.10g}°, longitude {lon:.10g}°) is {arc:.2f}° from the origin, but a cone needs less than 90°. At 90° use the oblique Mercator projection; beyond it, the vertex's antipode gives the same pencil.</source>
      <translation>Tepe noktası (enlem {lat:.10g}°, boylam {lon:.10g}°) başlangıç noktasından {arc:.2f}° uzakta; koni için 90°'den az olmalıdır. 90°'de eğik Mercator projeksiyonunu kullanın; daha ötede, tepenin antipodu aynı huzmeyi verir.</translation>
    </message>
    <message>
      <source>The polygons have no area.</source>
      <translation>Çokgenlerin alanı yok.</translation>
    </message>
    <message>
      <source>The position ({x:.10g}, {y:.10g}) lies outside the outline by {percent:.3g}% of the map's width; the edge tolerance is {limit:.3g}%.</source>
      <translation>({x:.10g}, {y:.10g}) konumu, harita genişliğinin %{percent:.3g} kadarı çerçevenin dışında; kenar toleransı %{limit:.3g}.</translation>
    </message>
    <message>
      <source>Newton's method did not converge at the position ({x:.10g}, {y:.10g}).</source>
      <translation>Newton yöntemi ({x:.10g}, {y:.10g}) konumunda yakınsamadı.</translation>
    </message>
    <message>
      <source>The control points that agree with each other are collinear: they lie on one straight line. Check the projection and the other points, or add more.</source>
      <translation>Birbiriyle uyuşan kontrol noktaları doğrusal: tek bir doğru üzerindeler. Projeksiyonu ve diğer noktaları denetleyin ya da nokta ekleyin.</translation>
    </message>
    <message>
      <source>The control points fit the sheet and its mirror image equally well. Check the projection, and add points on other meridians and parallels.</source>
      <translation>Kontrol noktaları paftaya ve ayna görüntüsüne aynı ölçüde uyuyor. Projeksiyonu denetleyin ve başka meridyen ve paralellerde nokta ekleyin.</translation>
    </message>
    <message>
      <source>The control points do not settle the central meridian. Enter it, or add points at other latitudes, and check the projection.</source>
      <translation>Kontrol noktaları orta meridyeni belirlemeye yetmiyor. Orta meridyeni girin ya da başka enlemlerde nokta ekleyin ve projeksiyonu denetleyin.</translation>
    </message>
    <message>
      <source>The control points contradict each other, and are too few to show which is wrong. Check them and the projection, or add more.</source>
      <translation>Kontrol noktaları birbiriyle çelişiyor ve hangisinin yanlış olduğunu gösteremeyecek kadar az. Noktaları ve projeksiyonu denetleyin ya da nokta ekleyin.</translation>
    </message>
    <message>
      <source>A control point is not finite, or lies beyond a pole.</source>
      <translation>Bir kontrol noktası sonlu değil ya da kutbun ötesinde.</translation>
    </message>
    <message>
      <source>There are {count} control points, and at most {limit} can be used.</source>
      <translation>{count} kontrol noktası var; en çok {limit} tanesi kullanılabilir.</translation>
    </message>
    <message>
      <source>Too few control points: this fit needs at least {needed} at different positions, and there are {count}.</source>
      <translation>Kontrol noktası çok az: bu dönüşüm için farklı konumlarda en az {needed} nokta gerekir; bulunan: {count}.</translation>
    </message>
    <message>
      <source>The control points are collinear: they lie on one straight line, which cannot place the sheet. Add points away from that line.</source>
      <translation>Kontrol noktaları doğrusal: tek bir doğru üzerinde olduklarından paftayı konumlandıramazlar. Bu doğrudan uzakta nokta ekleyin.</translation>
    </message>
    <message>
      <source>The longitudes and latitudes of the control points are collinear on the map, or all the same. Check that the right fields are chosen.</source>
      <translation>Kontrol noktalarının boylam ve enlemleri haritada doğrusal ya da hepsi aynı. Doğru alanların seçildiğini denetleyin.</translation>
    </message>
    <message>
      <source>Franz Mayr map…</source>
      <translation>Franz Mayr haritası…</translation>
    </message>
    <message>
      <source>Tripoint tool</source>
      <translation>Üçlü nokta aracı</translation>
    </message>
    <message>
      <source>Click three points to find the one equally far from them</source>
      <translation>Üç noktaya tıklayarak onlardan eşit uzaklıktaki noktayı bulun</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Kılavuz</translation>
    </message>
    <message>
      <source>NULL gives NULL. An unreadable value is an error, which try() turns into NULL.</source>
      <translation>NULL için sonuç NULL olur. Okunamayan değer hatadır; try() bunu NULL yapar.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {names}.</source>
      <translation>“{value}” şunlardan biri değil: {names}.</translation>
    </message>
    <message>
      <source>A number, or text such as 38°30′N.</source>
      <translation>Bir sayı ya da 38°30′K gibi bir metin.</translation>
    </message>
    <message>
      <source>'lat' or 'lon' sets the range and the hemisphere letters.</source>
      <translation>'lat' veya 'lon', aralığı ve yarımküre harflerini belirler.</translation>
    </message>
    <message>
      <source>The kind of latitude: {names}.</source>
      <translation>Enlem türü: {names}.</translation>
    </message>
    <message>
      <source>The unit: {names}.</source>
      <translation>Birim: {names}.</translation>
    </message>
    <message>
      <source>The ellipsoid: {names}.</source>
      <translation>Elipsoit: {names}.</translation>
    </message>
    <message>
      <source>The longitude of the middle of the map.</source>
      <translation>Haritanın ortasının boylamı.</translation>
    </message>
    <message>
      <source>The sphere's radius, in the unit of x and y.</source>
      <translation>Kürenin yarıçapı, x ve y'nin biriminde.</translation>
    </message>
    <message>
      <source>Whether map areas equal those on WGS 84.</source>
      <translation>Haritadaki alanların WGS 84 üzerindekilere eşit olup olmayacağı.</translation>
    </message>
    <message>
      <source>Converts one kind of latitude to another. A pole's isometric latitude is NULL.</source>
      <translation>Bir enlem türünü başka birine dönüştürür. Kutbun izometrik enlemi NULL olur.</translation>
    </message>
    <message>
      <source>Reads an angle in any common spelling, and returns decimal degrees.</source>
      <translation>Yaygın yazımlardan herhangi biriyle verilen açıyı okur ve ondalık derece döndürür.</translation>
    </message>
    <message>
      <source>Writes an angle as degrees, minutes and seconds.</source>
      <translation>Açıyı derece, dakika ve saniye olarak yazar.</translation>
    </message>
    <message>
      <source>Returns the point of a longitude and latitude on the Franz Mayr map.</source>
      <translation>Bir boylam ve enlemin Franz Mayr haritasındaki noktasını döndürür.</translation>
    </message>
    <message>
      <source>Returns the longitude and latitude of a place on the Franz Mayr map as a point, or NULL outside the map's outline.</source>
      <translation>Franz Mayr haritasındaki bir yerin boylam ve enlemini nokta olarak, harita çerçevesinin dışında ise NULL döndürür.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Sözdizimi</translation>
    </message>
    <message>
      <source>Arguments</source>
      <translation>Argümanlar</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Örnek</translation>
    </message>
    <message>
      <source>The number of decimals of the seconds.</source>
      <translation>Saniyenin ondalık basamak sayısı.</translation>
    </message>
    <message>
      <source>Eastwards.</source>
      <translation>Doğuya doğru.</translation>
    </message>
    <message>
      <source>Northwards.</source>
      <translation>Kuzeye doğru.</translation>
    </message>
    <message>
      <source>Harita manual</source>
      <translation>Harita kılavuzu</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Geri</translation>
    </message>
    <message>
      <source>Franz Mayr map</source>
      <translation>Franz Mayr haritası</translation>
    </message>
    <message>
      <source>Add a graticule, every</source>
      <translation>Coğrafi ağ ekle, aralık:</translation>
    </message>
    <message>
      <source>Add the outline</source>
      <translation>Çerçeveyi ekle</translation>
    </message>
    <message>
      <source>Add the countries of QGIS's world map</source>
      <translation>QGIS dünya haritasının ülkelerini ekle</translation>
    </message>
    <message>
      <source>QGIS does not cut layers at the edge of the map. If one of yours streaks across it, run “Reproject layer to a world map” on it with the same projection and central meridian.</source>
      <translation>QGIS katmanları haritanın kenarında kesmez. Katmanlarınızdan biri haritayı boydan boya çiziyorsa ona aynı projeksiyon ve orta meridyenle “Katmanı dünya haritasına dönüştür”ü uygulayın.</translation>
    </message>
    <message>
      <source>Set project CRS</source>
      <translation>Proje KRS'si yap</translation>
    </message>
    <message>
      <source>Central meridian</source>
      <translation>Orta meridyen</translation>
    </message>
    <message>
      <source>Countries</source>
      <translation>Ülkeler</translation>
    </message>
    <message>
      <source>The project has no CRS, so its positions are not on the Earth.</source>
      <translation>Projenin KRS'si olmadığından konumları yeryüzüne bağlı değil.</translation>
    </message>
    <message>
      <source>{lat_dms} {lon_dms}
{lat:.8f}, {lon:.8f}
Distance: {metres:.3f} m = {miles:.4f} M
Gain: {gain:.1f}
{crs}</source>
      <translation>{lat_dms} {lon_dms}
{lat:.8f}, {lon:.8f}
Uzaklık: {metres:.3f} m = {miles:.4f} M
Duyarlılık: {gain:.1f}
{crs}</translation>
    </message>
    <message>
      <source>Tripoint</source>
      <translation>Üçlü nokta</translation>
    </message>
    <message>
      <source>Click three points. A right click or Esc starts again.</source>
      <translation>Üç noktaya tıklayın. Sağ tık veya Esc baştan başlatır.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopyala</translation>
    </message>
    <message>
      <source>Coasts to boundary, zones and report</source>
      <translation>Kıyılardan sınıra, yetki alanlarına ve rapora</translation>
    </message>
    <message>
      <source>Draws the equidistance lines between coasts and each party's zone out to the same distance, and writes the report with the turning points.</source>
      <translation>Kıyılar arasındaki eşit uzaklık çizgilerini ve her tarafın aynı uzaklığa kadar yetki alanını çizer; dönüm noktalarını içeren raporu yazar.</translation>
    </message>
    <message>
      <source>The coasts are polygons, lines or points. Give one layer with a field that names each feature's party, or two layers, each of which is one party.</source>
      <translation>Kıyılar çokgen, çizgi ya da nokta olabilir. Her nesnenin tarafını belirten bir alanı olan tek bir katman ya da her biri bir taraf olan iki katman verin.</translation>
    </message>
    <message>
      <source>The model runs “Equidistance line” and “Maritime zones” with their other settings left as they are. Run those two by themselves for a tolerance of your own, or for the turning points of the zones. The result is only as good as the coastline and its datum, and is no legal boundary.</source>
      <translation>Model, “Eşit uzaklık çizgisi” ile “Deniz yetki alanları”nı öteki ayarlarına dokunmadan çalıştırır. Kendi toleransınız ya da alanların dönüm noktaları için bu ikisini ayrı ayrı çalıştırın. Sonuç ancak kıyı çizgisi ve datumu kadar doğrudur ve hukuki bir sınır değildir.</translation>
    </message>
    <message>
      <source>Draws boundaries and zones between coasts, and writes their report.</source>
      <translation>Kıyılar arasındaki sınırları ve yetki alanlarını çizer, raporlarını yazar.</translation>
    </message>
    <message>
      <source>Digitized sheet to a Franz Mayr map</source>
      <translation>Sayısallaştırılmış paftadan Franz Mayr haritasına</translation>
    </message>
    <message>
      <source>Takes a layer that was traced from a printed world map back to longitude and latitude, reprojects it to Franz Mayr, and draws the graticule and the outline. This is the workflow of Öztan, İpbüker and Uluğtekin.</source>
      <translation>Basılı bir dünya haritasından sayısallaştırılmış katmanı boylam ve enleme çevirir, Franz Mayr projeksiyonuna dönüştürür, coğrafi ağı ve çerçeveyi çizer. Öztan, İpbüker ve Uluğtekin'in iş akışıdır.</translation>
    </message>
    <message>
      <source>If the layer shows the coasts of a few continents, let them place it: they also show the projection. Otherwise choose the projection, and give control points, or the radius or the equator's length with the map's centre. A layer whose CRS is a world projection needs none of these.</source>
      <translation>Katman birkaç kıtanın kıyılarını gösteriyorsa onu kıyılarla konumlandırın: kıyılar projeksiyonu da gösterir. Göstermiyorsa projeksiyonu seçin ve kontrol noktalarını ya da haritanın merkeziyle birlikte yarıçapı veya ekvatorun uzunluğunu verin. KRS'si bir dünya projeksiyonu olan katman için bunların hiçbiri gerekmez.</translation>
    </message>
    <message>
      <source>The model runs “Digitized sheet to latitude and longitude”, then reprojects the result. A feature that lies too far outside the sheet's outline goes to the rejected features. To see the new map, set the project's CRS from the Franz Mayr layer.</source>
      <translation>Model, “Sayısallaştırılmış paftadan enlem ve boylama” aracını çalıştırır, sonra sonucu dönüştürür. Paftanın çerçevesinin çok dışında kalan nesne, reddedilen nesnelere yazılır. Yeni haritayı görmek için projenin KRS'sini Franz Mayr katmanından alın.</translation>
    </message>
    <message>
      <source>Redraws a tracing of a world map in Franz Mayr's projection.</source>
      <translation>Bir dünya haritasının sayısallaştırılmış çizimini Franz Mayr projeksiyonunda yeniden çizer.</translation>
    </message>
    <message>
      <source>Central meridian of the new map (degrees)</source>
      <translation>Yeni haritanın orta meridyeni (derece)</translation>
    </message>
    <message>
      <source>Points, lines or polygons, in the sheet's own coordinates.</source>
      <translation>Paftanın kendi koordinatlarında nokta, çizgi ya da çokgenler.</translation>
    </message>
    <message>
      <source>Degrees between the lines of the new map's graticule.</source>
      <translation>Yeni haritanın coğrafi ağ çizgileri arasındaki derece.</translation>
    </message>
    <message>
      <source>Of the control points. If empty, it is found by its name.</source>
      <translation>Kontrol noktalarının alanı. Boşsa adından bulunur.</translation>
    </message>
    <message>
      <source>The longitude in the middle of the Franz Mayr map.</source>
      <translation>Franz Mayr haritasının ortasındaki boylam.</translation>
    </message>
    <message>
      <source>Hammer</source>
      <translation>Hammer</translation>
    </message>
    <message>
      <source>Mollweide</source>
      <translation>Mollweide</translation>
    </message>
    <message>
      <source>Franz Mayr</source>
      <translation>Franz Mayr</translation>
    </message>
    <message>
      <source>Aitoff</source>
      <translation>Aitoff</translation>
    </message>
    <message>
      <source>Winkel Tripel</source>
      <translation>Winkel Tripel</translation>
    </message>
    <message>
      <source>Eckert IV</source>
      <translation>Eckert IV</translation>
    </message>
    <message>
      <source>Robinson</source>
      <translation>Robinson</translation>
    </message>
    <message>
      <source>Wagner IV</source>
      <translation>Wagner IV</translation>
    </message>
    <message>
      <source>Equal Earth</source>
      <translation>Equal Earth</translation>
    </message>
    <message>
      <source>Plate carrée</source>
      <translation>Plate carrée</translation>
    </message>
    <message>
      <source>Miller</source>
      <translation>Miller</translation>
    </message>
    <message>
      <source>Natural Earth</source>
      <translation>Natural Earth</translation>
    </message>
    <message>
      <source>Kavrayskiy VII</source>
      <translation>Kavrayskiy VII</translation>
    </message>
    <message>
      <source>Van der Grinten</source>
      <translation>Van der Grinten</translation>
    </message>
  </context>
</TS>
