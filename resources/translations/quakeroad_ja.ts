<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en_GB">
<context>
<name>QuakeRoad</name>
<message>
<source> and </source>
<translation>、かつ</translation>
</message>
<message>
<source>&amp;About QuakeRoad</source>
<translation>QuakeRoad について(&amp;A)</translation>
</message>
<message>
<source>&amp;Bridges</source>
<translation>橋梁(&amp;B)</translation>
</message>
<message>
<source>&amp;Copy</source>
<translation>コピー(&amp;C)</translation>
</message>
<message>
<source>&amp;Dark theme</source>
<translation>ダークテーマ(&amp;D)</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>削除(&amp;D)</translation>
</message>
<message>
<source>&amp;Draw</source>
<translation>作図(&amp;D)</translation>
</message>
<message>
<source>&amp;Drill</source>
<translation>訓練(&amp;D)</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>編集(&amp;E)</translation>
</message>
<message>
<source>&amp;Excel workbook…</source>
<translation>Excel ブック(&amp;E)…</translation>
</message>
<message>
<source>&amp;File</source>
<translation>ファイル(&amp;F)</translation>
</message>
<message>
<source>&amp;Find</source>
<translation>検索(&amp;F)</translation>
</message>
<message>
<source>&amp;GeoPackage, for QGIS…</source>
<translation>GeoPackage（QGIS 用）(&amp;G)…</translation>
</message>
<message>
<source>&amp;Hazard zones and shaking</source>
<translation>ハザードゾーンと地震動(&amp;H)</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>ヘルプ(&amp;H)</translation>
</message>
<message>
<source>&amp;Import…</source>
<translation>インポート(&amp;I)…</translation>
</message>
<message>
<source>&amp;Join two nodes with a link</source>
<translation>2つのノードをリンクで結ぶ(&amp;J)</translation>
</message>
<message>
<source>&amp;Link names</source>
<translation>リンク名(&amp;L)</translation>
</message>
<message>
<source>&amp;Manual</source>
<translation>マニュアル(&amp;M)</translation>
</message>
<message>
<source>&amp;Merge nodes</source>
<translation>ノードを統合(&amp;M)</translation>
</message>
<message>
<source>&amp;Name</source>
<translation>名前を付ける(&amp;N)</translation>
</message>
<message>
<source>&amp;New project</source>
<translation>新規プロジェクト(&amp;N)</translation>
</message>
<message>
<source>&amp;Node names</source>
<translation>ノード名(&amp;N)</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>開く(&amp;O)…</translation>
</message>
<message>
<source>&amp;Panels</source>
<translation>パネル(&amp;P)</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>貼り付け(&amp;P)</translation>
</message>
<message>
<source>&amp;Present</source>
<translation>全画面表示(&amp;P)</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>終了(&amp;Q)</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>やり直す(&amp;R)</translation>
</message>
<message>
<source>&amp;Redo {edit}</source>
<translation>やり直す(&amp;R) {edit}</translation>
</message>
<message>
<source>&amp;Reset the panels</source>
<translation>パネルの配置をリセット(&amp;R)</translation>
</message>
<message>
<source>&amp;Run</source>
<translation>実行(&amp;R)</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>保存(&amp;S)</translation>
</message>
<message>
<source>&amp;Split link in the middle</source>
<translation>リンクを中央で分割(&amp;S)</translation>
</message>
<message>
<source>&amp;Stop</source>
<translation>停止(&amp;S)</translation>
</message>
<message>
<source>&amp;Study</source>
<translation>解析(&amp;S)</translation>
</message>
<message>
<source>&amp;Training</source>
<translation>訓練(&amp;T)</translation>
</message>
<message>
<source>&amp;Tutorial</source>
<translation>チュートリアル(&amp;T)</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>元に戻す(&amp;U)</translation>
</message>
<message>
<source>&amp;Undo {edit}</source>
<translation>元に戻す(&amp;U) {edit}</translation>
</message>
<message>
<source>&amp;View</source>
<translation>表示(&amp;V)</translation>
</message>
<message>
<source>(no field)</source>
<translation>（項目なし）</translation>
</message>
<message>
<source>--column is {value}, but it must look like links.safety=HEADING.</source>
<translation>--column の値が {value} ですが、links.safety=HEADING の形にしてください。</translation>
</message>
<message>
<source>--figure needs a target that ends in .png, .svg or .pdf.</source>
<translation>--figure には .png、.svg、.pdf で終わる出力先が必要です。</translation>
</message>
<message>
<source>--format is {format}, but {file} is named as another format.</source>
<translation>--format は {format} ですが、{file} は別の形式の名前です。</translation>
</message>
<message>
<source>--{flag} is {value}, but {why}.</source>
<translation>--{flag} の値 {value} は使えません：{why}。</translation>
</message>
<message>
<source>... and {count:,} more rows: use --out or --json.</source>
<translation>…ほか{count:,}行。--out か --json を使ってください。</translation>
</message>
<message>
<source>0 to 1</source>
<translation>0～1</translation>
</message>
<message>
<source>0.2, if no delay limit</source>
<translation>時間比がなければ0.2</translation>
</message>
<message>
<source>0.84 per km: Tohoku, 2011</source>
<translation>0.84/km：2011年東北</translation>
</message>
<message>
<source>0.97 per km: the default</source>
<translation>0.97/km：既定値</translation>
</message>
<message>
<source>1 Least work first</source>
<translation>1 作業量の少ない順</translation>
</message>
<message>
<source>10th percentile</source>
<translation>10パーセンタイル</translation>
</message>
<message>
<source>1280, or 960 for a GIF</source>
<translation>1280（GIF は960）</translation>
</message>
<message>
<source>2 Most work first</source>
<translation>2 作業量の多い順</translation>
</message>
<message>
<source>25, or 10 for a GIF</source>
<translation>25（GIF は10）</translation>
</message>
<message>
<source>3 Normal traffic</source>
<translation>3 平常時交通量</translation>
</message>
<message>
<source>4 Present traffic</source>
<translation>4 現在の交通量</translation>
</message>
<message>
<source>4 or less</source>
<translation>4以下</translation>
</message>
<message>
<source>5 Traffic for the work</source>
<translation>5 作業量あたり交通量</translation>
</message>
<message>
<source>5, or by budget</source>
<translation>5、または予算による</translation>
</message>
<message>
<source>6 Highest capacity</source>
<translation>6 交通容量の大きい順</translation>
</message>
<message>
<source>7 Reconnect, then traffic</source>
<translation>7 連結回復、次に交通量</translation>
</message>
<message>
<source>90th percentile</source>
<translation>90パーセンタイル</translation>
</message>
<message>
<source>95% interval</source>
<translation>95%区間</translation>
</message>
<message>
<source>A ShakeMap grid.xml, or polygons with an intensity or closures per km.</source>
<translation>ShakeMap の grid.xml、または震度か通行止め箇所/kmを持つポリゴン。</translation>
</message>
<message>
<source>A dash means never.</source>
<translation>ダッシュは、実現しないことを表します。</translation>
</message>
<message>
<source>A decision's cost is an estimate: how much worse it made the best ending that a short search finds.</source>
<translation>判断の損失は推定値で、短い探索で見つかる最良の結末がどれだけ悪化したかを表します。</translation>
</message>
<message>
<source>A drill needs a damage scenario. Sample an earthquake, or place damage sites, first.</source>
<translation>訓練には被害シナリオが必要です。先に地震を抽出するか、被災箇所を置いてください。</translation>
</message>
<message>
<source>A facility is in reach again for {towns}.</source>
<translation>{towns} から施設へ再び到達可能に。</translation>
</message>
<message>
<source>A facility this far away counts half as much as one at home. It takes the place of the decay.</source>
<translation>これだけ離れた施設を、地元の施設の半分と数えます。減衰の代わりに使います。</translation>
</message>
<message>
<source>A first drill on seven invented towns. Press Drill on the toolbar, and command the crews.</source>
<translation>架空の7つの町での初めての訓練。ツールバーの「訓練」を押して、作業班を指揮してください。</translation>
</message>
<message>
<source>A full drill on Izu, with hidden damage and surprises. Press Drill on the toolbar.</source>
<translation>隠れた被害と突発事象のある、伊豆の本格訓練。ツールバーの「訓練」を押してください。</translation>
</message>
<message>
<source>A grid of 25 towns 10 km apart, each with 100 opportunities. For the Access study; the CPAI paper's drawing is lost, so this is our own design.</source>
<translation>10 km間隔の25都市（各サービス機会数100）の格子。アクセス解析用。CPAI 論文の図が失われているため、独自の設計です。</translation>
</message>
<message>
<source>A hardened link never fails.</source>
<translation>耐震化リンクは途絶しません。</translation>
</message>
<message>
<source>A lattice</source>
<translation>格子</translation>
</message>
<message>
<source>A line that ends this near another is joined to it.</source>
<translation>端が他の線にこの距離まで近い線を接続します。</translation>
</message>
<message>
<source>A link needs two different nodes.</source>
<translation>リンクには異なる2つのノードが必要です。</translation>
</message>
<message>
<source>A link of 1 km then has {a}, of 5 km {b} and of 20 km {c}.</source>
<translation>1 kmのリンクは{a}、5 kmは{b}、20 kmは{c}になります。</translation>
</message>
<message>
<source>A link with no cost of its own costs its length in km. No link's safety is ever lowered.</source>
<translation>費用のないリンクは長さ（km）を費用とします。安全確率を下げることはありません。</translation>
</message>
<message>
<source>A link's safety is its chance of staying passable.</source>
<translation>リンクの安全確率とは、地震後も通行できる確率です。</translation>
</message>
<message>
<source>A link's safety is the probability that it stays passable.</source>
<translation>リンクの安全確率とは、通行可能なままである確率です。</translation>
</message>
<message>
<source>A neighbouring district lends you a crew.</source>
<translation>隣の地区から1班の応援が来ます。</translation>
</message>
<message>
<source>A new row needs a value in the column {column}.</source>
<translation>新しい行には列 {column} の値が必要です。</translation>
</message>
<message>
<source>A node on the map needs both coordinates.</source>
<translation>地図上のノードには両方の座標が必要です。</translation>
</message>
<message>
<source>A node's name or id</source>
<translation>ノードの名前またはID</translation>
</message>
<message>
<source>A node's own opportunities count in full. Facilities are never damaged and never full.</source>
<translation>ノード自身のサービス機会はそのまま数えます。施設は被災せず、満員にもなりません。</translation>
</message>
<message>
<source>A pair with no time has no route.</source>
<translation>所要時間が空欄のペアには経路がありません。</translation>
</message>
<message>
<source>A pair works if it loses at most this share of its trips.</source>
<translation>トリップの減少率がこの値以下なら、ペアは機能するとみなします。</translation>
</message>
<message>
<source>A pair works if it loses at most {loss:g}% of its trips on the intact network, and takes at most {delay:g} times as long.</source>
<translation>平常時に対するトリップの減少が{loss:g}%以下で、所要時間が{delay:g}倍以下なら、ペアは機能するとみなします。</translation>
</message>
<message>
<source>A pair works if it loses at most {loss:g}% of its trips on the intact network.</source>
<translation>平常時に対するトリップの減少が{loss:g}%以下なら、ペアは機能するとみなします。</translation>
</message>
<message>
<source>A pair works if it takes at most {delay:g} times as long as on the intact network.</source>
<translation>所要時間が平常時の{delay:g}倍以下なら、ペアは機能するとみなします。</translation>
</message>
<message>
<source>A pair works if its trips take at most this many times as long.</source>
<translation>所要時間がこの倍率以下なら、ペアは機能するとみなします。</translation>
</message>
<message>
<source>A pair's time includes {toll:g} minutes for each unit of toll and {distance:g} for each km.</source>
<translation>ペアの所要時間には、料金1単位あたり{toll:g}分と1 kmあたり{distance:g}分を含みます。</translation>
</message>
<message>
<source>A project file holds no results.</source>
<translation>プロジェクトファイルには結果は含まれません。</translation>
</message>
<message>
<source>A range beneath a figure is its 95% interval, unless said otherwise below. It leaves out errors in the inputs.</source>
<translation>数値の下の範囲は、以下に断りがなければ95%区間です。入力の誤差は含みません。</translation>
</message>
<message>
<source>A range of work runs backwards, from {least:g} to {most:g}.</source>
<translation>作業量の範囲が{least:g}から{most:g}へ逆転しています。</translation>
</message>
<message>
<source>A regular lattice</source>
<translation>規則的な格子</translation>
</message>
<message>
<source>A report must end in .html or .pdf, which {file} does not.</source>
<translation>報告書の拡張子は .html か .pdf にしてください。{file} は該当しません。</translation>
</message>
<message>
<source>A result has several tables. Write it to a folder or an .xlsx file, not {file}.</source>
<translation>結果には複数の表があります。{file} ではなく、フォルダーか .xlsx に書き出してください。</translation>
</message>
<message>
<source>A route's length, or the time to drive it on empty roads.</source>
<translation>経路長、または自由走行時間。</translation>
</message>
<message>
<source>A row at day 0 and after each event.</source>
<translation>0日と各イベント後に1行ずつ。</translation>
</message>
<message>
<source>A scenario needs a name that no other has.</source>
<translation>シナリオには他と重複しない名前が必要です。</translation>
</message>
<message>
<source>A second strategy, to play side by side.</source>
<translation>並べて再生する2つ目の方針。</translation>
</message>
<message>
<source>A sentence or two about the project.</source>
<translation>プロジェクトについての1～2文。</translation>
</message>
<message>
<source>A short name that no other link has.</source>
<translation>他のリンクと重複しない短い名前。</translation>
</message>
<message>
<source>A short name that no other node has.</source>
<translation>他のノードと重複しない短い名前。</translation>
</message>
<message>
<source>A site needs some work. To remove it, delete it.</source>
<translation>被災箇所には作業量が必要です。不要なら削除してください。</translation>
</message>
<message>
<source>A strong earthquake has shaken the middle of the Izu Peninsula. Landslides have cut the coast roads and the Amagi pass. You command three crews at Ito and three at Shimoda.

Nobody knows what lies beyond a closure until a crew gets through. Aftershocks are likely. Reconnect the towns first; when all are joined, you may hand the remaining repairs to a strategy.</source>
<translation>伊豆半島の中部で強い地震が発生しました。土砂崩れで海岸沿いの道路と天城峠が寸断されています。あなたは伊東（Ito）の3班と下田（Shimoda）の3班を指揮します。

通行止めの先の状況は、作業班が通り抜けるまで分かりません。余震のおそれもあります。まず都市の孤立を解消してください。すべてつながれば、残りの復旧は復旧方針に任せられます。</translation>
</message>
<message>
<source>A tenth of a day back</source>
<translation>0.1日戻る</translation>
</message>
<message>
<source>A tenth of a day on</source>
<translation>0.1日進む</translation>
</message>
<message>
<source>A trip stays practicable with probability {works} on average. It has some route with probability {connected}; the difference is what detours and congestion cost.</source>
<translation>トリップが可能であり続ける確率は平均{works}です。経路が残る確率は{connected}で、その差が迂回と混雑による損失です。</translation>
</message>
<message>
<source>A vehicle's mean time on one link, from when every strategy has reconnected until all have ended.</source>
<translation>全方針で連結が回復してから全方針が終わるまでの、リンク1本あたりの平均走行時間。</translation>
</message>
<message>
<source>A vehicle's mean time on one link.</source>
<translation>車両1台がリンク1本にかける平均時間。</translation>
</message>
<message>
<source>A zone needs an intensity, or its own closures per km.</source>
<translation>ゾーンには震度か、1 kmあたりの通行止め箇所数が必要です。</translation>
</message>
<message>
<source>A zone needs at least three corners.</source>
<translation>ゾーンには3つ以上の頂点が必要です。</translation>
</message>
<message>
<source>About QuakeRoad</source>
<translation>QuakeRoad について</translation>
</message>
<message>
<source>Above 0, the node is a depot. The Depots table sets later changes.</source>
<translation>0より大きいと復旧拠点になります。後日の変更は復旧拠点の表で設定します。</translation>
</message>
<message>
<source>Access</source>
<translation>アクセス</translation>
</message>
<message>
<source>Access (CPAI)</source>
<translation>アクセス（CPAI）</translation>
</message>
<message>
<source>Access against safety</source>
<translation>安全確率とアクセス</translation>
</message>
<message>
<source>Access halves every</source>
<translation>アクセスの半減距離</translation>
</message>
<message>
<source>Access halves every {half} km along the shortest open route (a decay of {decay} per km).</source>
<translation>アクセスは、通れる最短経路に沿って{half} kmごとに半減します（減衰は1 kmあたり{decay}）。</translation>
</message>
<message>
<source>Access halves every {half} minutes on empty roads (a decay of {decay} per minute).</source>
<translation>アクセスは、自由走行で{half}分ごとに半減します（減衰は1分あたり{decay}）。</translation>
</message>
<message>
<source>Access to facilities</source>
<translation>施設へのアクセス</translation>
</message>
<message>
<source>Accuracy</source>
<translation>推定精度</translation>
</message>
<message>
<source>Add a bridge</source>
<translation>橋梁を追加</translation>
</message>
<message>
<source>Add a bridge in the middle of the selected link.</source>
<translation>選択したリンクの中央に橋梁を追加します。</translation>
</message>
<message>
<source>Add a depot or a change</source>
<translation>拠点・変更を追加</translation>
</message>
<message>
<source>Add a link</source>
<translation>リンクを追加</translation>
</message>
<message>
<source>Add a node</source>
<translation>ノードを追加</translation>
</message>
<message>
<source>Add a row</source>
<translation>行を追加</translation>
</message>
<message>
<source>Add a site</source>
<translation>箇所を追加</translation>
</message>
<message>
<source>Add a site on the selected link, or else place sites by clicking the map.</source>
<translation>選択中のリンクに被災箇所を追加します。未選択なら地図をクリックして置きます。</translation>
</message>
<message>
<source>Add a surprise</source>
<translation>突発事象を追加</translation>
</message>
<message>
<source>After</source>
<translation>実施後</translation>
</message>
<message>
<source>After an earthquake the network lies in {mean:,.2f} separate regions on average. The chance that it all stays connected is {chance}.</source>
<translation>地震後、道路網は平均{mean:,.2f}個の地域に分かれます。全体が連結を保つ確率は{chance}です。</translation>
</message>
<message>
<source>After reconnection, “{best}” gives the shortest mean time: {least:.2f} minutes a link, against {most:.2f} for the slowest.</source>
<translation>連結回復後は「{best}」の平均走行時間が最短で、リンクあたり{least:.2f}分です（最長の方針は{most:.2f}分）。</translation>
</message>
<message>
<source>Aftershock</source>
<translation>余震</translation>
</message>
<message>
<source>Aftershock {number}</source>
<translation>余震 {number}</translation>
</message>
<message>
<source>Against safety</source>
<translation>安全確率別</translation>
</message>
<message>
<source>Against the strategies</source>
<translation>復旧方針との比較</translation>
</message>
<message>
<source>Aim</source>
<translation>目的</translation>
</message>
<message>
<source>All candidates</source>
<translation>全候補</translation>
</message>
<message>
<source>All crews are placed afresh at every event, and clearing always comes before repair.</source>
<translation>全作業班をイベントごとに配置し直し、啓開を常に復旧より優先します。</translation>
</message>
<message>
<source>All faced the same surprises. The searched plan and the better moves knew them in advance; the trainee and the seven strategies did not.</source>
<translation>突発事象は全員に共通です。探索計画とより良い手はそれを事前に知っていますが、訓練者と7つの方針は知りません。</translation>
</message>
<message>
<source>All files</source>
<translation>すべてのファイル</translation>
</message>
<message>
<source>All links alike</source>
<translation>全リンク一律</translation>
</message>
<message>
<source>All maps and charts, as &amp;pictures…</source>
<translation>すべての地図とグラフを画像に(&amp;P)…</translation>
</message>
<message>
<source>All repaired after</source>
<translation>復旧所要日数</translation>
</message>
<message>
<source>All stays connected</source>
<translation>全体の連結確率</translation>
</message>
<message>
<source>All tables, as C&amp;SV files…</source>
<translation>すべての表を CSV に(&amp;S)…</translation>
</message>
<message>
<source>All tables, as a &amp;workbook…</source>
<translation>すべての表をブックに(&amp;W)…</translation>
</message>
<message>
<source>All the damage is repaired.</source>
<translation>すべての被害が復旧。</translation>
</message>
<message>
<source>All the trips in the table.</source>
<translation>表の全トリップ。</translation>
</message>
<message>
<source>All trips</source>
<translation>全トリップ</translation>
</message>
<message>
<source>Alpha</source>
<translation>α</translation>
</message>
<message>
<source>Alpha and beta are fitted over the nodes that are reached with probability at least 1%.</source>
<translation>αとβは、到達確率1%以上のノードで当てはめています。</translation>
</message>
<message>
<source>Alpha at {density:.3g} km/km²</source>
<translation>{density:.3g} km/km²でのα</translation>
</message>
<message>
<source>Alpha for: {shape}</source>
<translation>α：{shape}</translation>
</message>
<message>
<source>Alpha from density, columns and shape.</source>
<translation>密度、列数、形状から求めたα。</translation>
</message>
<message>
<source>Alpha, estimated</source>
<translation>α（推定）</translation>
</message>
<message>
<source>Alpha, simulated</source>
<translation>α（シミュレーション）</translation>
</message>
<message>
<source>Also compute total access at several safeties per km, with and without hardened links.</source>
<translation>複数の1 kmの安全確率について、耐震化の有無別に総アクセスも計算します。</translation>
</message>
<message>
<source>Also give the estimate for two places this far apart in a straight line.</source>
<translation>この直線距離にある2地点の推定値も示します。</translation>
</message>
<message>
<source>Also join lines that merely cross, except bridges and tunnels.</source>
<translation>橋梁とトンネルを除き、交差するだけの線も接続します。</translation>
</message>
<message>
<source>An OD table needs people at two nodes or more. Type or import the nodes' population, and try again.</source>
<translation>OD表には、人口のあるノードが2つ以上必要です。人口を入力するかインポートして、やり直してください。</translation>
</message>
<message>
<source>An OD table, as a list or a matrix.</source>
<translation>リストまたは行列形式のOD表。</translation>
</message>
<message>
<source>An aftershock adds all of a scenario's damage. Crews above 0 are reinforcements; below 0, withdrawn.</source>
<translation>余震はシナリオの被害をすべて追加します。作業班数は正なら応援、負なら撤収です。</translation>
</message>
<message>
<source>An aftershock damages {roads}.</source>
<translation>余震で {roads} が被災。</translation>
</message>
<message>
<source>An aftershock strikes.</source>
<translation>余震発生。</translation>
</message>
<message>
<source>An earthquake has closed six roads around Harbour, which has the only hospital. You command its two crews. Reconnect the towns so that as few trips as possible are lost.

The figure beside a closure is the days that one crew needs to clear it. The quickest job is not always the one that helps most: Lakeside and Millford are the largest towns after Harbour.</source>
<translation>地震で、唯一の病院がある Harbour 周辺の道路6本が通行止めになりました。あなたはこの町の2班を指揮します。損失トリップができるだけ少なくなるよう、町をつなぎ直してください。

通行止め箇所の横の数字は、1班で啓開するのにかかる日数です。早く終わる作業が最も役立つとは限りません。Harbour の次に大きい町は Lakeside と Millford です。</translation>
</message>
<message>
<source>An estimate's range held the simulated value for 95% of the tested pairs with a like estimate.</source>
<translation>推定値の範囲は、同程度の推定値を持つ検証ペアの95%でシミュレーション値を含みました。</translation>
</message>
<message>
<source>An invented valley with narrow side roads, so that a detour may be open yet too slow. It is small enough for the reliability bounds to close at once.</source>
<translation>狭い脇道のある架空の谷で、迂回路が通れても遅すぎることがあります。小規模なので、信頼度の上下限値はすぐに収束します。</translation>
</message>
<message>
<source>Animated GIF (*.gif)</source>
<translation>アニメーション GIF (*.gif)</translation>
</message>
<message>
<source>Anything that can be imported</source>
<translation>インポートできるすべての形式</translation>
</message>
<message>
<source>Apply</source>
<translation>適用</translation>
</message>
<message>
<source>Area code</source>
<translation>地域コード</translation>
</message>
<message>
<source>Arrows move the cross (Shift: far, Ctrl: finely). Enter clicks.</source>
<translation>矢印キーで十字を動かし（Shift：大きく、Ctrl：細かく）、Enter でクリックします。</translation>
</message>
<message>
<source>As good as the searched plan, and better than {count} of the seven strategies.</source>
<translation>探索計画と同等で、7つの方針のうち{count}つを上回りました。</translation>
</message>
<message>
<source>As in the paper</source>
<translation>論文どおり</translation>
</message>
<message>
<source>As in {source}</source>
<translation>{source} と同じ</translation>
</message>
<message>
<source>As shown on the map.</source>
<translation>地図に表示される名前。</translation>
</message>
<message>
<source>As the &amp;system</source>
<translation>システムに合わせる(&amp;S)</translation>
</message>
<message>
<source>Assign traffic after every change, for mean times. Turn it off to save time on a large network.</source>
<translation>変化のたびに交通量を配分し、平均走行時間を求めます。大きな道路網ではオフにすると速くなります。</translation>
</message>
<message>
<source>Assigned against counted flows</source>
<translation>配分交通量と観測交通量</translation>
</message>
<message>
<source>Assigned flow</source>
<translation>配分交通量</translation>
</message>
<message>
<source>Assigning traffic</source>
<translation>交通量を配分中</translation>
</message>
<message>
<source>Assumption</source>
<translation>前提</translation>
</message>
<message>
<source>Assumptions</source>
<translation>前提</translation>
</message>
<message>
<source>At 10, the search may try ten times as many choices, on up to ten times as many earthquakes.</source>
<translation>10にすると、最大10倍の選択肢を最大10倍の地震で試します。</translation>
</message>
<message>
<source>At a free spot on the map. In the table, the Insert key adds one too.</source>
<translation>地図の空いている場所に置きます。表では Insert キーでも追加できます。</translation>
</message>
<message>
<source>At first {trips:,.0f} trips an hour have no route.</source>
<translation>当初は毎時{trips:,.0f}トリップに経路がありません。</translation>
</message>
<message>
<source>At the node itself, such as hospital beds.</source>
<translation>病床数など、そのノードにある量。</translation>
</message>
<message>
<source>At the selected nodes. Where there is a depot already, the new row changes its crews from a later day.</source>
<translation>選択中のノードに追加します。すでに拠点がある場合は、後日からの班数を変える行になります。</translation>
</message>
<message>
<source>At this density the formula was fitted on distances from {low:.3g} to {high:,.0f} km. At {km:g} km its error is not known.</source>
<translation>この密度での推定式の適用範囲は、距離{low:.3g}～{high:,.0f} kmです。{km:g} kmでの誤差は不明です。</translation>
</message>
<message>
<source>At this safety the formula was fitted on densities from {low:.3g} to {high:.3g} km per km². At {density:.3g} its error is not known.</source>
<translation>この安全確率での推定式の適用範囲は、密度{low:.3g}～{high:.3g} km/km²です。{density:.3g}での誤差は不明です。</translation>
</message>
<message>
<source>Automatic</source>
<translation>自動</translation>
</message>
<message>
<source>Autosave is not working, so save often. {why}</source>
<translation>自動保存が働いていません。こまめに保存してください。{why}</translation>
</message>
<message>
<source>Back</source>
<translation>戻る</translation>
</message>
<message>
<source>Back on day {day:.1f}, with the crews where they were.</source>
<translation>{day:.1f}日に戻りました。作業班も当時の位置です。</translation>
</message>
<message>
<source>Back to the start</source>
<translation>最初に戻る</translation>
</message>
<message>
<source>Balance</source>
<translation>収支調整</translation>
</message>
<message>
<source>Bands</source>
<translation>変動幅</translation>
</message>
<message>
<source>Bands are 95% intervals from {trials:,} earthquakes a point.</source>
<translation>帯は、各点{trials:,}回の地震による95%区間です。</translation>
</message>
<message>
<source>Before</source>
<translation>実施前</translation>
</message>
<message>
<source>Behind the leader</source>
<translation>首位との差</translation>
</message>
<message>
<source>Behind the searched plan, and better than {count} of the seven strategies.</source>
<translation>探索計画には及ばず、7つの方針のうち{count}つを上回りました。</translation>
</message>
<message>
<source>Best strategy</source>
<translation>最良の方針</translation>
</message>
<message>
<source>Beta from density, columns and shape.</source>
<translation>密度、列数、形状から求めたβ。</translation>
</message>
<message>
<source>Beta, estimated</source>
<translation>β（推定）</translation>
</message>
<message>
<source>Beta, simulated</source>
<translation>β（シミュレーション）</translation>
</message>
<message>
<source>Better than every strategy, and than the searched plan.</source>
<translation>すべての方針と探索計画を上回りました。</translation>
</message>
<message>
<source>Better: {moves}</source>
<translation>より良い手：{moves}</translation>
</message>
<message>
<source>Between a window and the full screen in large type (F11)</source>
<translation>ウィンドウと大きな文字の全画面を切り替えます (F11)</translation>
</message>
<message>
<source>Between the two nodes typed on the left.</source>
<translation>左に入力した2つのノードを結びます。</translation>
</message>
<message>
<source>Between the two places, in a straight line.</source>
<translation>2地点間の直線距離。</translation>
</message>
<message>
<source>Blue: people.</source>
<translation>青：人口。</translation>
</message>
<message>
<source>Both directions of each pair get their mean. Where only one has trips, the other gets the same.</source>
<translation>各ペアの両方向を平均値にします。片方向にしかなければ、逆方向も同じ値にします。</translation>
</message>
<message>
<source>Both {a} and {b} hold the {table} table. Remove or rename one.</source>
<translation>{a} と {b} の両方に {table} の表があります。一方を削除するか名前を変えてください。</translation>
</message>
<message>
<source>Bounds</source>
<translation>上下限値</translation>
</message>
<message>
<source>Bounds and reliability are means over all trips.</source>
<translation>上下限値と信頼度は全トリップの平均です。</translation>
</message>
<message>
<source>Bounds and sampling each stop after this many states, even short of the tolerance.</source>
<translation>上下限値も抽出も、許容誤差に達しなくてもこの状態数で終了します。</translation>
</message>
<message>
<source>Bounds are proven but may close slowly. Sampling proves the likeliest states and samples the rest.</source>
<translation>上下限値は保証付きですが、収束が遅い場合があります。抽出では、起こりやすい状態を確定し、残りを抽出します。</translation>
</message>
<message>
<source>Bounds if quick</source>
<translation>速ければ上下限値</translation>
</message>
<message>
<source>Bridge</source>
<translation>橋梁</translation>
</message>
<message>
<source>Bridge curves</source>
<translation>橋梁の被害曲線</translation>
</message>
<message>
<source>Bridge work</source>
<translation>橋梁の作業量</translation>
</message>
<message>
<source>Bridges</source>
<translation>橋梁</translation>
</message>
<message>
<source>Bridges ({count:,}) follow Hazus curves for shaking; ground failure is left out. Extensive or complete damage closes one.</source>
<translation>橋梁（{count:,}橋）は地震動に対する Hazus の曲線に従い、地盤破壊は考慮しません。大規模被害または全壊で通行止めになります。</translation>
</message>
<message>
<source>Bridges on the selected links: {count:,}.</source>
<translation>選択したリンク上の橋梁：{count:,}。</translation>
</message>
<message>
<source>Bridges where no shaking is given: {count:,}. They are taken as undamaged.</source>
<translation>地震動が与えられていない橋梁：{count:,}橋。無被害とみなします。</translation>
</message>
<message>
<source>Bridges whose acceleration is only estimated from the intensity: {count:,}.</source>
<translation>加速度を震度から推定しただけの橋梁：{count:,}橋。</translation>
</message>
<message>
<source>Bridges with no Hazus class (HWB1 to HWB28) count as {name}: {count:,}.</source>
<translation>Hazus クラス（HWB1～HWB28）のない橋梁は {name} とみなします：{count:,}橋。</translation>
</message>
<message>
<source>Bridges with no known Hazus class: {count:,}. They are taken as {name}, and may well be weaker.</source>
<translation>Hazus クラスが不明の橋梁：{count:,}橋。{name} とみなしますが、実際はより弱い可能性があります。</translation>
</message>
<message>
<source>Bridges: {count:,}. Select a link to list only its own.</source>
<translation>橋梁：{count:,}。リンクを選択すると、その橋梁だけを表示します。</translation>
</message>
<message>
<source>Briefing</source>
<translation>状況説明</translation>
</message>
<message>
<source>Bring in roads, people, facilities or a hazard from tables, a GIS or OpenStreetMap.</source>
<translation>表、GIS、OpenStreetMap から道路、人口、施設、ハザードを取り込みます。</translation>
</message>
<message>
<source>Budget</source>
<translation>予算</translation>
</message>
<message>
<source>Build a facility of {size} opportunities at each of: {towns}.</source>
<translation>次の各地点にサービス機会数{size}の施設を新設します：{towns}。</translation>
</message>
<message>
<source>Build new facilities only at these nodes.</source>
<translation>これらのノードにだけ施設を新設します。</translation>
</message>
<message>
<source>Busiest zones</source>
<translation>発生の多いゾーン</translation>
</message>
<message>
<source>By delay limit</source>
<translation>許容時間比別</translation>
</message>
<message>
<source>By loss limit</source>
<translation>許容減少率別</translation>
</message>
<message>
<source>By sampling</source>
<translation>抽出</translation>
</message>
<message>
<source>By the best route, with queues, and with toll and distance if weighted.</source>
<translation>最良経路での値。待ち時間と、重みがあれば料金・距離を含みます。</translation>
</message>
<message>
<source>By the shortest route.</source>
<translation>最短経路による値。</translation>
</message>
<message>
<source>CPAI adds up over facilities, so sites do not compete, and neighbours may be chosen together.</source>
<translation>CPAI は施設ごとの合計なので地点同士は競合せず、隣接地点が同時に選ばれることがあります。</translation>
</message>
<message>
<source>CSV table</source>
<translation>CSV の表</translation>
</message>
<message>
<source>Call the crew back</source>
<translation>作業班を呼び戻す</translation>
</message>
<message>
<source>Cancel</source>
<translation>キャンセル</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>キャンセルしました。</translation>
</message>
<message>
<source>Candidate links</source>
<translation>候補リンク</translation>
</message>
<message>
<source>Candidate sites</source>
<translation>候補地点</translation>
</message>
<message>
<source>Candidates were ranked on the same {search:,} sampled earthquakes. The plan's gain comes from {fresh:,} fresh ones. Ranges are 95% intervals.</source>
<translation>候補は同じ{search:,}回の抽出地震で順位付けし、計画の改善量は別の{fresh:,}回から求めました。範囲は95%区間です。</translation>
</message>
<message>
<source>Capacity</source>
<translation>交通容量</translation>
</message>
<message>
<source>Capacity back</source>
<translation>逆方向の容量</translation>
</message>
<message>
<source>Capacity error</source>
<translation>容量の誤差</translation>
</message>
<message>
<source>Capacity was taken as {capacity:,.0f} veh/h a lane.</source>
<translation>交通容量は1車線あたり{capacity:,.0f}台/時としました。</translation>
</message>
<message>
<source>Carry on</source>
<translation>続ける</translation>
</message>
<message>
<source>Carry out the plan, which is green on the map. Undo takes it back.</source>
<translation>地図に緑で示した計画を反映します。「元に戻す」で取り消せます。</translation>
</message>
<message>
<source>Cars per person</source>
<translation>1人あたり台数</translation>
</message>
<message>
<source>Cells are {along} km long and {across} km wide. Alpha is {alpha} and beta {beta} km. Every km of road is taken to be alike, and to fail independently.</source>
<translation>セルは長さ{along} km、幅{across} kmです。αは{alpha}、βは{beta} kmです。道路はどの1 kmも同じで、独立に途絶するとみなします。</translation>
</message>
<message>
<source>Chance of being parted</source>
<translation>非連結確率</translation>
</message>
<message>
<source>Change</source>
<translation>変化</translation>
</message>
<message>
<source>Change in flow</source>
<translation>交通量の変化</translation>
</message>
<message>
<source>Charts</source>
<translation>グラフ</translation>
</message>
<message>
<source>Charts: {subject}</source>
<translation>グラフ：{subject}</translation>
</message>
<message>
<source>Check the settings on the left, then press Run. The answer appears here and on the map.</source>
<translation>左の設定を確認して「実行」を押してください。結果はここと地図に表示されます。</translation>
</message>
<message>
<source>Checking…</source>
<translation>確認中…</translation>
</message>
<message>
<source>Choices</source>
<translation>オプション</translation>
</message>
<message>
<source>Choose a crew to move</source>
<translation>動かす作業班を選択</translation>
</message>
<message>
<source>Choose a file</source>
<translation>ファイルを選択</translation>
</message>
<message>
<source>Choose a file of roads.</source>
<translation>道路のファイルを選んでください。</translation>
</message>
<message>
<source>Choose a scenario</source>
<translation>シナリオを選択</translation>
</message>
<message>
<source>Choose only among these.</source>
<translation>この中だけから選びます。</translation>
</message>
<message>
<source>Choose the teams' saved drills</source>
<translation>各チームの保存済み訓練を選択</translation>
</message>
<message>
<source>Choose the teams' saved drills.</source>
<translation>各チームの保存済み訓練を選んでください。</translation>
</message>
<message>
<source>Chosen</source>
<translation>選定</translation>
</message>
<message>
<source>Chosen links</source>
<translation>選定リンク</translation>
</message>
<message>
<source>Chosen sites</source>
<translation>選定地点</translation>
</message>
<message>
<source>Chosen, numbered in order</source>
<translation>選定（番号は順序）</translation>
</message>
<message>
<source>Chosen: {moves}</source>
<translation>選んだ手：{moves}</translation>
</message>
<message>
<source>Class of a bridge that has none</source>
<translation>クラス未指定の橋梁のクラス</translation>
</message>
<message>
<source>Clear</source>
<translation>消去</translation>
</message>
<message>
<source>Clear, least</source>
<translation>啓開（最小）</translation>
</message>
<message>
<source>Clear, most</source>
<translation>啓開（最大）</translation>
</message>
<message>
<source>Clearing</source>
<translation>啓開</translation>
</message>
<message>
<source>Clearing opens one lane of a closed road. Repair then restores it.</source>
<translation>啓開で通行止めの道路を片側通行にし、その後の復旧で元に戻します。</translation>
</message>
<message>
<source>Click a crew first, and then its site.</source>
<translation>先に作業班を、次に被災箇所をクリックしてください。</translation>
</message>
<message>
<source>Click a link to close it, and again to open it. The map shows the change in traffic.</source>
<translation>リンクをクリックすると通行止め、もう一度で解除します。地図に交通量の変化を示します。</translation>
</message>
<message>
<source>Click a road to close it there; Shift+click leaves one lane. Click a site to edit it, or drag it.</source>
<translation>道路をクリックすると通行止め、Shift+クリックで片側通行になります。被災箇所はクリックで編集、ドラッグで移動します。</translation>
</message>
<message>
<source>Click a site to send the free crew, or drag any crew to a site. Then run the clock: it stops whenever a crew comes free.</source>
<translation>被災箇所をクリックして待機中の班を派遣するか、班を箇所へドラッグします。次に時間を進めます。班の手が空くたびに止まります。</translation>
</message>
<message>
<source>Click from place to place to draw a chain of links. Shift+click adds a bend. Esc, Enter or a right click ends the chain.</source>
<translation>順にクリックしてリンクを続けて描きます。Shift+クリックで折れ点を追加。Esc、Enter、右クリックで終了します。</translation>
</message>
<message>
<source>Click the first of two points whose distance you know</source>
<translation>距離の分かる2点の1点目をクリックしてください</translation>
</message>
<message>
<source>Click to place a town or junction. Drag from one to another to join them. Double-click to name one.</source>
<translation>クリックで都市や交差点を置き、ドラッグで結びます。ダブルクリックで名前を付けます。</translation>
</message>
<message>
<source>Click to place towns, and drag between them to make roads.
To draw over a map: File &gt; Trace a map picture.</source>
<translation>クリックで都市を置き、その間をドラッグして道路を作ります。
地図の上に描くには：ファイル &gt; 地図画像をなぞる。</translation>
</message>
<message>
<source>Click to select; click again for what lies beneath. Drag a node to move it, a link to bend it, or empty ground to select an area. Double-click to name.</source>
<translation>クリックで選択、再クリックで下のものを選択。ドラッグでノードの移動、リンクの変形、範囲選択。ダブルクリックで名前を付けます。</translation>
</message>
<message>
<source>Click two points whose distance you know, such as the ends of the map's scale bar. Drag to move the picture.</source>
<translation>縮尺記号の両端など、距離の分かる2点をクリックします。ドラッグで画像を動かせます。</translation>
</message>
<message>
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<source>Close links</source>
<translation>通行止めにする</translation>
</message>
<message>
<source>Closed</source>
<translation>通行止め</translation>
</message>
<message>
<source>Closed at {site}. Crew-days to clear: {days:.1f}.</source>
<translation>{site} は通行止め。啓開に{days:.1f}班・日。</translation>
</message>
<message>
<source>Closed for this run</source>
<translation>今回の通行止め</translation>
</message>
<message>
<source>Closed links</source>
<translation>通行止めリンク</translation>
</message>
<message>
<source>Closed links: {closed:,} of {links:,}. Regions: {regions:,}.</source>
<translation>通行止め：{links:,}本中{closed:,}本。孤立地域数：{regions:,}。</translation>
</message>
<message>
<source>Closed links: {links}. All others are whole.</source>
<translation>通行止めリンク：{links}。他はすべて無被害です。</translation>
</message>
<message>
<source>Closures</source>
<translation>通行止め箇所</translation>
</message>
<message>
<source>Closures per km</source>
<translation>通行止め箇所/km</translation>
</message>
<message>
<source>Cluster</source>
<translation>クラスター</translation>
</message>
<message>
<source>Cluster threshold</source>
<translation>クラスターのしきい値</translation>
</message>
<message>
<source>Cluster: {address}</source>
<translation>計算クラスター：{address}</translation>
</message>
<message>
<source>Clusters</source>
<translation>クラスター</translation>
</message>
<message>
<source>Clusters at {value}: {count:,}.</source>
<translation>{value}でのクラスター数：{count:,}。</translation>
</message>
<message>
<source>Coasts or boundaries, drawn behind the network.</source>
<translation>道路網の背景に描く海岸線や境界。</translation>
</message>
<message>
<source>Column</source>
<translation>列</translation>
</message>
<message>
<source>Columns</source>
<translation>列数</translation>
</message>
<message>
<source>Columns: {count}</source>
<translation>列数：{count}</translation>
</message>
<message>
<source>Command the repair crews yourself, and see how you compare.</source>
<translation>自分で作業班を指揮し、成績を比べます。</translation>
</message>
<message>
<source>Compare</source>
<translation>比較</translation>
</message>
<message>
<source>Compare choices</source>
<translation>比較の方法</translation>
</message>
<message>
<source>Compare with</source>
<translation>比較対象</translation>
</message>
<message>
<source>Comparing choices</source>
<translation>選択肢を比較中</translation>
</message>
<message>
<source>Complete</source>
<translation>全壊</translation>
</message>
<message>
<source>Complete the numbers on the left.</source>
<translation>左の数値をすべて入力してください。</translation>
</message>
<message>
<source>Computed, in both directions together.</source>
<translation>両方向合計の計算値。</translation>
</message>
<message>
<source>Computing exact figures</source>
<translation>厳密値を計算中</translation>
</message>
<message>
<source>Computing time</source>
<translation>計算時間</translation>
</message>
<message>
<source>Connecting to the cluster</source>
<translation>計算クラスターに接続中</translation>
</message>
<message>
<source>Connectivity and strengthening</source>
<translation>連結性能と補強</translation>
</message>
<message>
<source>Continue</source>
<translation>続ける</translation>
</message>
<message>
<source>Converged</source>
<translation>収束</translation>
</message>
<message>
<source>Convergence</source>
<translation>収束</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>座標系</translation>
</message>
<message>
<source>Coordinates in {name} cannot be converted.</source>
<translation>{name} の座標は変換できません。</translation>
</message>
<message>
<source>Copy</source>
<translation>コピー</translation>
</message>
<message>
<source>Copy some nodes or links first. Cells from a spreadsheet go into the tables below the map.</source>
<translation>先にノードかリンクをコピーしてください。表計算ソフトのセルは、地図の下の表に貼り付けます。</translation>
</message>
<message>
<source>Copy with headings</source>
<translation>見出し付きでコピー</translation>
</message>
<message>
<source>Cost</source>
<translation>費用</translation>
</message>
<message>
<source>Cost of a new facility</source>
<translation>新施設の費用</translation>
</message>
<message>
<source>Counted flow</source>
<translation>観測交通量</translation>
</message>
<message>
<source>Counted links on which the assigned flow fits well (GEH below 5): {good:,} of {counted:,}.</source>
<translation>配分交通量がよく合う観測リンク（GEH 5未満）：{counted:,}本中{good:,}本。</translation>
</message>
<message>
<source>Counted traffic</source>
<translation>観測交通量</translation>
</message>
<message>
<source>Counts</source>
<translation>観測値</translation>
</message>
<message>
<source>Cover only this study. Give it again for more.</source>
<translation>この解析だけを対象にします。複数回指定できます。</translation>
</message>
<message>
<source>Create</source>
<translation>作成</translation>
</message>
<message>
<source>Crew</source>
<translation>作業班</translation>
</message>
<message>
<source>Crew {crew}</source>
<translation>{crew}班</translation>
</message>
<message>
<source>Crew {crew} at {site}.</source>
<translation>{crew}班は{site}。</translation>
</message>
<message>
<source>Crew {crew} cannot go: closed at {where}, between the depot at {depot} and here.</source>
<translation>{crew}班は行けません。{depot} の拠点との間の {where} が通行止めです。</translation>
</message>
<message>
<source>Crew {crew} cannot go: no road leads here from its depot at {depot}.</source>
<translation>{crew}班は行けません。{depot} の拠点からの道路がありません。</translation>
</message>
<message>
<source>Crew {crew} clears {site}, day {start:.1f} to {end:.1f}.</source>
<translation>{crew}班が {site} を啓開（{start:.1f}～{end:.1f}日）。</translation>
</message>
<message>
<source>Crew {crew} is already on this side of the closure, and the far side is out of reach.</source>
<translation>通行止め箇所のこちら側にはすでに{crew}班がいて、反対側には到達できません。</translation>
</message>
<message>
<source>Crew {crew} is already there. A site with one lane open takes one crew.</source>
<translation>すでに{crew}班がいます。片側通行の箇所に入れるのは1班です。</translation>
</message>
<message>
<source>Crew {crew} is free. Click a site marked in green.</source>
<translation>{crew}班が待機中です。緑の箇所をクリックしてください。</translation>
</message>
<message>
<source>Crew {crew} is not on duty.</source>
<translation>{crew}班は出動していません。</translation>
</message>
<message>
<source>Crew {crew} of {depot}: free</source>
<translation>{crew}班（{depot}）：待機</translation>
</message>
<message>
<source>Crew {crew} repairs {site}, day {start:.1f} to {end:.1f}.</source>
<translation>{crew}班が {site} を復旧（{start:.1f}～{end:.1f}日）。</translation>
</message>
<message>
<source>Crew {crew}: clear {site}, which parts two regions.</source>
<translation>{crew}班：2つの地域を分断している {site} を啓開。</translation>
</message>
<message>
<source>Crew {crew}: clear {site}.</source>
<translation>{crew}班：{site} を啓開。</translation>
</message>
<message>
<source>Crew {crew}: repair {site}.</source>
<translation>{crew}班：{site} を復旧。</translation>
</message>
<message>
<source>Crew {crew}: {site}</source>
<translation>{crew}班：{site}</translation>
</message>
<message>
<source>Crew, route</source>
<translation>作業班と経路</translation>
</message>
<message>
<source>Crew-days for each damage state</source>
<translation>被害状態別の作業量（班・日）</translation>
</message>
<message>
<source>Crew-days for one site, drawn evenly from these ranges</source>
<translation>1箇所の作業量（班・日）。この範囲から一様に抽出します</translation>
</message>
<message>
<source>Crews</source>
<translation>作業班</translation>
</message>
<message>
<source>Crews are withdrawn from {depot}. Crews there now: {count}.</source>
<translation>{depot} から作業班が撤収。残り{count}班。</translation>
</message>
<message>
<source>Crews at</source>
<translation>作業班の場所</translation>
</message>
<message>
<source>Crews cannot pass a closure. A closure takes one crew from each side; once cleared it leaves one lane, which is enough for trips to pass. A site with one lane takes one crew.</source>
<translation>作業班は通行止め箇所を越えられません。通行止め箇所には両側から1班ずつ入れます。啓開すると片側通行になり、トリップが通れます。片側通行の箇所に入れるのは1班です。</translation>
</message>
<message>
<source>Crews cut off from their sites are back at their depots: {crews}.</source>
<translation>現場への道を断たれ、復旧拠点に戻った班：{crews}。</translation>
</message>
<message>
<source>Crews lose no time travelling and ignore one-way rules, but never pass a closure or leave their region.</source>
<translation>作業班は移動に時間を要さず一方通行も無視しますが、通行止め箇所は越えられず、孤立地域の外にも出ません。</translation>
</message>
<message>
<source>Crews {one} and {other} are there. A closure takes one from each side.</source>
<translation>{one}班と{other}班がいます。通行止め箇所に入れるのは両側から1班ずつです。</translation>
</message>
<message>
<source>Crews, unlike traffic, may pass through nodes that have no through traffic.</source>
<translation>作業班は一般交通と違い、通過不可のノードも通れます。</translation>
</message>
<message>
<source>Crossings that were made junctions: {count:,}.</source>
<translation>交差点にした交差箇所：{count:,}。</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>切り取り(&amp;T)</translation>
</message>
<message>
<source>Curves and Gantt chart</source>
<translation>曲線とガントチャート</translation>
</message>
<message>
<source>Curves end where alpha is too small to matter.</source>
<translation>αが無視できるほど小さくなる所で曲線は終わります。</translation>
</message>
<message>
<source>Cut off</source>
<translation>孤立</translation>
</message>
<message>
<source>Cut off from facilities</source>
<translation>施設からの孤立確率</translation>
</message>
<message>
<source>Cut off: {towns}.</source>
<translation>孤立：{towns}。</translation>
</message>
<message>
<source>Cut probability</source>
<translation>カット確率</translation>
</message>
<message>
<source>Cyrillic</source>
<translation>キリル文字</translation>
</message>
<message>
<source>Da&amp;mage</source>
<translation>被害(&amp;M)</translation>
</message>
<message>
<source>Damage</source>
<translation>被害</translation>
</message>
<message>
<source>Damage &amp;scenarios</source>
<translation>被害シナリオ(&amp;S)</translation>
</message>
<message>
<source>Damage &amp;table and work…</source>
<translation>被害表と作業量(&amp;T)…</translation>
</message>
<message>
<source>Damage for each intensity follows a table from the mountain roads of Izu in the 1978 earthquake. It may overstate damage on flat ground and on modern roads.</source>
<translation>震度別の被害は、1978年の地震における伊豆の山間道路の表に従います。平地や新しい道路では過大になる場合があります。</translation>
</message>
<message>
<source>Damage for each intensity follows this project's own damage table.</source>
<translation>震度別の被害は、このプロジェクト独自の被害表に従います。</translation>
</message>
<message>
<source>Damage rate</source>
<translation>被害率</translation>
</message>
<message>
<source>Damage sites</source>
<translation>被災箇所</translation>
</message>
<message>
<source>Damage table and work</source>
<translation>被害表と作業量</translation>
</message>
<message>
<source>Damage table and work…</source>
<translation>被害表と作業量…</translation>
</message>
<message>
<source>Damage, traffic and restoration</source>
<translation>被害、交通、復旧</translation>
</message>
<message>
<source>Damaged links</source>
<translation>被災リンク</translation>
</message>
<message>
<source>Damaged sites</source>
<translation>被災箇所</translation>
</message>
<message>
<source>Day</source>
<translation>日</translation>
</message>
<message>
<source>Day of reconnection</source>
<translation>連結回復日</translation>
</message>
<message>
<source>Day {day:.0f}</source>
<translation>{day:.0f}日</translation>
</message>
<message>
<source>Day {day:.1f}</source>
<translation>{day:.1f}日</translation>
</message>
<message>
<source>Day {day:.1f}: it cost about {cost:,.0f} person-days</source>
<translation>{day:.1f}日：損失は約{cost:,.0f}人・日</translation>
</message>
<message>
<source>Day {day:.1f}: it cost about {cost:,.0f} trip-days</source>
<translation>{day:.1f}日：損失は約{cost:,.0f}トリップ・日</translation>
</message>
<message>
<source>Day {day:.1f}: it left towns cut off for good</source>
<translation>{day:.1f}日：孤立が解消できない都市が残りました</translation>
</message>
<message>
<source>Day {day:.1f}: {event}</source>
<translation>{day:.1f}日：{event}</translation>
</message>
<message>
<source>Days</source>
<translation>日数</translation>
</message>
<message>
<source>Days after the earthquake at which this number starts.</source>
<translation>この班数になる、地震後の日数。</translation>
</message>
<message>
<source>Days of work left for one crew</source>
<translation>1班で作業した場合の残り日数</translation>
</message>
<message>
<source>Days since the earthquake.</source>
<translation>地震からの経過日数。</translation>
</message>
<message>
<source>Days to repair all</source>
<translation>全面復旧の日数</translation>
</message>
<message>
<source>Debrief: {drill}</source>
<translation>講評：{drill}</translation>
</message>
<message>
<source>Decay</source>
<translation>減衰</translation>
</message>
<message>
<source>Decide later</source>
<translation>後で決める</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>小数点の記号</translation>
</message>
<message>
<source>Default: {value}.</source>
<translation>既定値：{value}。</translation>
</message>
<message>
<source>Delay factor</source>
<translation>遅れ係数</translation>
</message>
<message>
<source>Delay factor back</source>
<translation>逆方向の遅れ係数</translation>
</message>
<message>
<source>Delay limit m</source>
<translation>許容時間比 m</translation>
</message>
<message>
<source>Delay power</source>
<translation>遅れ指数</translation>
</message>
<message>
<source>Delay power back</source>
<translation>逆方向の遅れ指数</translation>
</message>
<message>
<source>Delete</source>
<translation>削除</translation>
</message>
<message>
<source>Delete it</source>
<translation>削除する</translation>
</message>
<message>
<source>Delete rows</source>
<translation>行を削除</translation>
</message>
<message>
<source>Demand error</source>
<translation>需要の誤差</translation>
</message>
<message>
<source>Dendrogram steps</source>
<translation>樹形図の段階</translation>
</message>
<message>
<source>Density</source>
<translation>リンク密度</translation>
</message>
<message>
<source>Depot</source>
<translation>復旧拠点</translation>
</message>
<message>
<source>Depots</source>
<translation>復旧拠点</translation>
</message>
<message>
<source>Description</source>
<translation>説明</translation>
</message>
<message>
<source>Destination</source>
<translation>目的地</translation>
</message>
<message>
<source>Diagram, not to scale</source>
<translation>模式図（縮尺なし）</translation>
</message>
<message>
<source>Direction is ignored: a one-way link joins its ends like any other.</source>
<translation>向きは無視し、一方通行リンクも両端を結ぶものとします。</translation>
</message>
<message>
<source>Discard changes</source>
<translation>変更を破棄</translation>
</message>
<message>
<source>Distance</source>
<translation>距離</translation>
</message>
<message>
<source>Distance power</source>
<translation>距離のべき数</translation>
</message>
<message>
<source>Distance weight</source>
<translation>距離の重み</translation>
</message>
<message>
<source>Do it</source>
<translation>実行する</translation>
</message>
<message>
<source>Drag round an area, or click its corners and press Enter. Drag a zone's edge to reshape it, with Shift to move it. Double-click a corner to remove it.</source>
<translation>範囲をドラッグで囲むか、頂点をクリックして Enter。縁のドラッグで変形、Shift 併用で移動。頂点はダブルクリックで削除します。</translation>
</message>
<message>
<source>Drag to move the map, and scroll to zoom. With any tool, the right button drags the map too.</source>
<translation>ドラッグで地図を動かし、スクロールで拡大縮小します。どのツールでも右ドラッグで動かせます。</translation>
</message>
<message>
<source>Draw a zone</source>
<translation>ゾーンを描く</translation>
</message>
<message>
<source>Draw some nodes first, or untick “Only zones”. Then type or paste the trips here.</source>
<translation>先にノードを描くか、「ゾーンのみ」をオフにしてください。その後、トリップを入力するか貼り付けます。</translation>
</message>
<message>
<source>Draw the assigned against the counted flows.</source>
<translation>配分交通量と観測交通量の図を描きます。</translation>
</message>
<message>
<source>Draw zones of shaking over the roads, or import a ShakeMap. They give each link its safety.</source>
<translation>道路上に震度ゾーンを描くか、ShakeMap をインポートしてください。各リンクの安全確率が決まります。</translation>
</message>
<message>
<source>Drawing the report</source>
<translation>報告書を描画中</translation>
</message>
<message>
<source>Drill</source>
<translation>訓練</translation>
</message>
<message>
<source>Drill {number}</source>
<translation>訓練 {number}</translation>
</message>
<message>
<source>Drill: Izu Peninsula</source>
<translation>訓練：伊豆半島</translation>
</message>
<message>
<source>Drill: five minutes</source>
<translation>訓練：5分間</translation>
</message>
<message>
<source>Drivers know the state of every road and take their best route. A link's time is its free time x (1 + delay factor x (flow / capacity) ^ delay power), in each direction.</source>
<translation>運転者は全道路の状況を知り、最良の経路を選びます。リンクの所要時間は方向ごとに、自由走行時間 × (1 + 遅れ係数 × (交通量 / 容量) ^ 遅れ指数) です。</translation>
</message>
<message>
<source>Drop more files here, or choose them.</source>
<translation>追加のファイルをここにドロップするか、選択してください。</translation>
</message>
<message>
<source>Duplicate</source>
<translation>複製</translation>
</message>
<message>
<source>Each is one random outcome from the same safeties. The map shows its closed links and regions.</source>
<translation>同じ安全確率から得たランダムな結果の1つです。地図に通行止めリンクと孤立地域を示します。</translation>
</message>
<message>
<source>Each km of distance is as risky as this many km of a single road. Smaller is better connected.</source>
<translation>距離1 kmの危険度が、一本道の何kmに相当するか。小さいほど連結性が高くなります。</translation>
</message>
<message>
<source>Each link fails as a whole, independently of the others. Nodes do not fail.</source>
<translation>各リンクは全体として、互いに独立に途絶します。ノードは被災しません。</translation>
</message>
<message>
<source>Each node's access times its population, summed: in people × opportunities.</source>
<translation>各ノードのアクセスと人口の積の合計（人×機会）。</translation>
</message>
<message>
<source>Each pair has its own corridor. The summary gives their median density and columns, and commonest shape.</source>
<translation>回廊はペアごとに異なります。概要には密度と列数の中央値、最も多い形状を示します。</translation>
</message>
<message>
<source>Each point is a counted link. The nearer the line, the better the fit.</source>
<translation>各点は観測リンクです。線に近いほどよく合っています。</translation>
</message>
<message>
<source>Each point is a node. The line is straight in the logarithm of the probability.</source>
<translation>各点はノードです。線は確率の対数で直線になります。</translation>
</message>
<message>
<source>Each point is a pair of places. Above the diagonal, the estimate is too hopeful.</source>
<translation>各点は地点のペアです。対角線より上は過大推定です。</translation>
</message>
<message>
<source>Each unbroken spell of a crew at a site.</source>
<translation>作業班が1箇所で続けて作業した期間。</translation>
</message>
<message>
<source>Earthquake</source>
<translation>地震</translation>
</message>
<message>
<source>Earthquake {done:,} of {total:,}</source>
<translation>地震 {done:,} / {total:,}</translation>
</message>
<message>
<source>Earthquake {seed}</source>
<translation>地震 {seed}</translation>
</message>
<message>
<source>Earthquake. Roads damaged: {damaged:,.0f}; closed: {closed:,.0f}.</source>
<translation>地震発生。被災した道路：{damaged:,.0f}、通行止め：{closed:,.0f}。</translation>
</message>
<message>
<source>Earthquakes</source>
<translation>地震の数</translation>
</message>
<message>
<source>Edges with no speed took {speed:g} km/h: {count:,}.</source>
<translation>速度のないエッジは{speed:g} km/hとしました：{count:,}本。</translation>
</message>
<message>
<source>Elasticity</source>
<translation>弾力性</translation>
</message>
<message>
<source>Elasticity, hard capacity and the weights need the equilibrium method. Choose it or turn them off.</source>
<translation>弾力性、容量制約、重みには均衡配分が必要です。均衡配分を選ぶか、これらをオフにしてください。</translation>
</message>
<message>
<source>End now, and keep what has been found so far.</source>
<translation>ここで終了し、これまでの結果を残します。</translation>
</message>
<message>
<source>End the running study, and keep what it has found so far if it can.</source>
<translation>実行中の解析を終了します。可能であれば、それまでの結果を残します。</translation>
</message>
<message>
<source>Equilibrium</source>
<translation>均衡配分</translation>
</message>
<message>
<source>Equivalent loss</source>
<translation>等価損失</translation>
</message>
<message>
<source>Equivalent loss over all the days.</source>
<translation>全期間の等価損失の合計。</translation>
</message>
<message>
<source>Equivalent loss-days</source>
<translation>等価損失・日</translation>
</message>
<message>
<source>Error</source>
<translation>誤差</translation>
</message>
<message>
<source>Error against counts</source>
<translation>観測値との誤差</translation>
</message>
<message>
<source>Error band: {low} to {high}, which held 95% of tested pairs.</source>
<translation>誤差幅：{low}～{high}（検証ペアの95%を含む範囲）。</translation>
</message>
<message>
<source>Error of the estimate</source>
<translation>推定誤差</translation>
</message>
<message>
<source>Error of the shortest route</source>
<translation>最短経路のみの誤差</translation>
</message>
<message>
<source>Error: this computer ran out of memory.</source>
<translation>エラー：メモリが不足しました。</translation>
</message>
<message>
<source>Error: {message}</source>
<translation>エラー：{message}</translation>
</message>
<message>
<source>Errors are in probability, over pairs whose simulated probability is 0.05 to 0.95. R² is 1 at best.</source>
<translation>誤差は確率の差で、シミュレーション値が0.05～0.95のペアが対象です。R²は1が最良です。</translation>
</message>
<message>
<source>Estimate</source>
<translation>推定</translation>
</message>
<message>
<source>Estimate against simulation</source>
<translation>推定値とシミュレーション値</translation>
</message>
<message>
<source>Estimate from a network's shape</source>
<translation>道路網の形状による推定</translation>
</message>
<message>
<source>Estimate whether two places stay connected, with no network at all.</source>
<translation>道路網のデータなしで、2地点の連結確率を推定します。</translation>
</message>
<message>
<source>Estimated</source>
<translation>推定値</translation>
</message>
<message>
<source>Even with no link closed, these pairs have no route: {pairs}.</source>
<translation>通行止めがなくても経路のないペア：{pairs}。</translation>
</message>
<message>
<source>Events</source>
<translation>イベント</translation>
</message>
<message>
<source>Every crew has a site. Run the clock, or click a crew to move it.</source>
<translation>全班を配置しました。時間を進めるか、動かす班をクリックしてください。</translation>
</message>
<message>
<source>Every km of road stays passable with probability {safety:.4g}, independently. The project's own safeties and hazard are not used.</source>
<translation>道路は1 kmごとに独立に、確率{safety:.4g}で通行可能とします。プロジェクトの安全確率とハザードは使いません。</translation>
</message>
<message>
<source>Every link has the same capacity, {capacity} veh/h each way. If the real roads differ, so do their loads.</source>
<translation>すべてのリンクの交通容量を片方向{capacity}台/時としています。実際の容量が異なれば、混雑の度合いも変わります。</translation>
</message>
<message>
<source>Every link is open, whatever its safety.</source>
<translation>安全確率にかかわらず、全リンクが通行可能です。</translation>
</message>
<message>
<source>Every link is simulated with safety {safety:g}. The estimate takes that as {per_km:.4g} per km.</source>
<translation>全リンクを安全確率{safety:g}でシミュレーションします。推定ではこれを1 kmあたり{per_km:.4g}とみなします。</translation>
</message>
<message>
<source>Every town is reconnected.</source>
<translation>すべての都市の連結が回復。</translation>
</message>
<message>
<source>Every town is reconnected. Play on, or hand the rest over to a strategy.</source>
<translation>全都市の連結が回復しました。続けるか、残りを復旧方針に任せてください。</translation>
</message>
<message>
<source>Every trip that has a route is made, however long it takes.</source>
<translation>経路のあるトリップは、どれだけ時間がかかっても行われます。</translation>
</message>
<message>
<source>Exact</source>
<translation>厳密</translation>
</message>
<message>
<source>Exact access tries every pattern of failures, and {links:,} links that may fail give too many. Choose sample, or auto.</source>
<translation>厳密法はすべての途絶パターンを調べますが、途絶しうるリンクが{links:,}本では多すぎます。抽出（sample）か自動（auto）を選んでください。</translation>
</message>
<message>
<source>Exact figures have no sampling error, but only narrow networks allow them.</source>
<translation>厳密値に抽出誤差はありませんが、幅の狭い道路網でしか求められません。</translation>
</message>
<message>
<source>Exact figures have no sampling error, but only small or narrow networks allow them.</source>
<translation>厳密値に抽出誤差はありませんが、小さいか幅の狭い道路網でしか求められません。</translation>
</message>
<message>
<source>Exact if quick</source>
<translation>速ければ厳密</translation>
</message>
<message>
<source>Exactly</source>
<translation>厳密</translation>
</message>
<message>
<source>Exactly if quick</source>
<translation>速ければ厳密</translation>
</message>
<message>
<source>Examples</source>
<translation>例</translation>
</message>
<message>
<source>Excel workbook</source>
<translation>Excel ブック</translation>
</message>
<message>
<source>Export</source>
<translation>エクスポート</translation>
</message>
<message>
<source>Export a &amp;film…</source>
<translation>動画をエクスポート(&amp;F)…</translation>
</message>
<message>
<source>Export a film</source>
<translation>動画のエクスポート</translation>
</message>
<message>
<source>Export net&amp;work and results</source>
<translation>道路網と結果をエクスポート(&amp;W)</translation>
</message>
<message>
<source>Export the &amp;map…</source>
<translation>地図をエクスポート(&amp;M)…</translation>
</message>
<message>
<source>Export the debrief</source>
<translation>講評をエクスポート</translation>
</message>
<message>
<source>Export the restoration as an MP4 or GIF film.</source>
<translation>復旧過程を MP4 か GIF の動画に書き出します。</translation>
</message>
<message>
<source>Export this s&amp;tudy</source>
<translation>この解析をエクスポート(&amp;T)</translation>
</message>
<message>
<source>Export to a folder</source>
<translation>フォルダーにエクスポート</translation>
</message>
<message>
<source>Export…</source>
<translation>エクスポート…</translation>
</message>
<message>
<source>Extensive</source>
<translation>大規模</translation>
</message>
<message>
<source>Extra time</source>
<translation>増加時間</translation>
</message>
<message>
<source>Facilities</source>
<translation>施設</translation>
</message>
<message>
<source>Facilities added: {count:,}.</source>
<translation>追加した施設：{count:,}。</translation>
</message>
<message>
<source>Facilities: {count:,}, with {sum:,.0f} opportunities, on {nodes:,} nodes.</source>
<translation>施設：{count:,}件（サービス機会数{sum:,.0f}）を、{nodes:,}ノードに割り当てました。</translation>
</message>
<message>
<source>Facility</source>
<translation>施設</translation>
</message>
<message>
<source>Faster</source>
<translation>速く</translation>
</message>
<message>
<source>Fewer cut off</source>
<translation>孤立人口の削減</translation>
</message>
<message>
<source>Fewer regions</source>
<translation>孤立地域の削減</translation>
</message>
<message>
<source>Figure</source>
<translation>指標</translation>
</message>
<message>
<source>Files</source>
<translation>ファイル</translation>
</message>
<message>
<source>Film a restoration as MP4 or GIF. It takes the settings of the restore study, and needs no display.</source>
<translation>復旧過程を MP4 か GIF にします。復旧解析の設定を使い、ディスプレイは不要です。</translation>
</message>
<message>
<source>Film a restoration.</source>
<translation>復旧過程を動画にします。</translation>
</message>
<message>
<source>Filming</source>
<translation>動画を作成中</translation>
</message>
<message>
<source>Filming day {day:.0f}</source>
<translation>{day:.0f}日の動画を作成中</translation>
</message>
<message>
<source>Films need the program ffmpeg, which was not found. Install it and try again.</source>
<translation>動画には ffmpeg が必要ですが、見つかりません。インストールしてやり直してください。</translation>
</message>
<message>
<source>Film…</source>
<translation>動画…</translation>
</message>
<message>
<source>Filter</source>
<translation>絞り込み</translation>
</message>
<message>
<source>Find by id or name</source>
<translation>IDか名前で検索</translation>
</message>
<message>
<source>Finding</source>
<translation>所見</translation>
</message>
<message>
<source>Findings</source>
<translation>所見</translation>
</message>
<message>
<source>Findings, warnings and assumptions</source>
<translation>所見、注意、前提</translation>
</message>
<message>
<source>First select the depot's node on the map.</source>
<translation>先に地図で拠点のノードを選んでください。</translation>
</message>
<message>
<source>Fit</source>
<translation>全体表示</translation>
</message>
<message>
<source>Fit to counts</source>
<translation>観測値に合わせる</translation>
</message>
<message>
<source>Fitted line</source>
<translation>回帰線</translation>
</message>
<message>
<source>Fitting the counts</source>
<translation>観測値に合わせて調整中</translation>
</message>
<message>
<source>Flow</source>
<translation>交通量</translation>
</message>
<message>
<source>Flow as a share of capacity, in the busier direction.</source>
<translation>交通量の多い方向での、交通容量に対する割合。</translation>
</message>
<message>
<source>Flow back</source>
<translation>逆方向交通量</translation>
</message>
<message>
<source>Flow forward</source>
<translation>順方向交通量</translation>
</message>
<message>
<source>Folder of &amp;CSV tables…</source>
<translation>CSV のフォルダー(&amp;C)…</translation>
</message>
<message>
<source>Folder of CSV tables</source>
<translation>CSV のフォルダー</translation>
</message>
<message>
<source>Follows the drawing unless you type one.</source>
<translation>入力しなければ図上の長さになります。</translation>
</message>
<message>
<source>For a folder: gmns, or png, svg or pdf for every map and chart.</source>
<translation>フォルダーの場合：gmns、またはすべての地図とグラフを png、svg、pdf で。</translation>
</message>
<message>
<source>For a hospital, type its beds as the opportunities.</source>
<translation>病院があれば、病床数をサービス機会数に入力します。</translation>
</message>
<message>
<source>For files that name none, such as EPSG:6675; none for a plain drawing.</source>
<translation>指定のないファイル用（例：EPSG:6675）。単なる図面なら none。</translation>
</message>
<message>
<source>For one vehicle, in any currency.</source>
<translation>1台あたり（通貨は任意）。</translation>
</message>
<message>
<source>For the two best-joined places, one from each group, the probability that no road joins them.</source>
<translation>各グループから1つずつ選んだ最も結び付きの強い2地点が、道路でつながらない確率。</translation>
</message>
<message>
<source>For this run, assume this mean number of closures on each km of road.</source>
<translation>今回の実行に限り、道路1 kmあたりの平均通行止め箇所数をこの値にします。</translation>
</message>
<message>
<source>For this run, give every km of road this probability of staying passable.</source>
<translation>今回の実行に限り、道路1 kmごとの通行可能確率をこの値にします。</translation>
</message>
<message>
<source>For this run, give every link this probability of staying passable. Hardened links keep 1.</source>
<translation>今回の実行に限り、全リンクの通行可能確率をこの値にします。耐震化リンクは1のままです。</translation>
</message>
<message>
<source>Formula</source>
<translation>推定式</translation>
</message>
<message>
<source>Frames a second</source>
<translation>毎秒フレーム数</translation>
</message>
<message>
<source>Free time</source>
<translation>自由走行時間</translation>
</message>
<message>
<source>Free time back</source>
<translation>逆方向の自由走行時間</translation>
</message>
<message>
<source>From</source>
<translation>始点</translation>
</message>
<message>
<source>From
intensity</source>
<translation>震度
（以上）</translation>
</message>
<message>
<source>From 0 at the link's start to 1 at its end.</source>
<translation>リンクの始点が0、終点が1です。</translation>
</message>
<message>
<source>From 0, invisible, to 1, as it is.</source>
<translation>0（透明）から1（そのまま）まで。</translation>
</message>
<message>
<source>From and To do not agree with the lines, which were joined where they meet instead.</source>
<translation>起点と終点の列が線の形と合わないため、線が接する位置で接続しました。</translation>
</message>
<message>
<source>From day</source>
<translation>開始日</translation>
</message>
<message>
<source>From day {day:.1f}, “{name}” commanded the crews.</source>
<translation>{day:.1f}日以降は「{name}」が作業班を指揮しました。</translation>
</message>
<message>
<source>From end to start, with any queue.</source>
<translation>終点から始点まで（待ち時間を含む）。</translation>
</message>
<message>
<source>From intensity {intensity:g}, the chances of damage add up to {total:g}, which is more than 1.</source>
<translation>震度{intensity:g}以上の被害確率の合計が{total:g}で、1を超えています。</translation>
</message>
<message>
<source>From start to end, with any queue.</source>
<translation>始点から終点まで（待ち時間を含む）。</translation>
</message>
<message>
<source>From the formula. A smaller alpha is better connected.</source>
<translation>推定式による値。αが小さいほど連結性が高くなります。</translation>
</message>
<message>
<source>From the link's end to its start.</source>
<translation>リンクの終点から始点へ。</translation>
</message>
<message>
<source>From the link's start to its end.</source>
<translation>リンクの始点から終点へ。</translation>
</message>
<message>
<source>Fujiwara, Asakura, Tamehiro and Kashiwadani: a study of a model for evaluating the reliability of road networks in disasters (title translated from Japanese).</source>
<translation>藤原・朝倉・為広・柏谷：災害時の道路網信頼性評価モデルに関する論文。</translation>
</message>
<message>
<source>GEH</source>
<translation>GEH</translation>
</message>
<message>
<source>GM&amp;NS folder…</source>
<translation>GMNS フォルダー(&amp;N)…</translation>
</message>
<message>
<source>GMNS folder</source>
<translation>GMNS フォルダー</translation>
</message>
<message>
<source>Gain</source>
<translation>改善量</translation>
</message>
<message>
<source>Gain against budget</source>
<translation>予算と改善量</translation>
</message>
<message>
<source>Gain alone</source>
<translation>単独の改善量</translation>
</message>
<message>
<source>Gain for its cost</source>
<translation>費用対効果</translation>
</message>
<message>
<source>Gains computed</source>
<translation>改善量の計算方法</translation>
</message>
<message>
<source>Gap</source>
<translation>ギャップ</translation>
</message>
<message>
<source>Geo&amp;JSON…</source>
<translation>Geo&amp;JSON…</translation>
</message>
<message>
<source>GeoJSON</source>
<translation>GeoJSON</translation>
</message>
<message>
<source>GeoPackage</source>
<translation>GeoPackage</translation>
</message>
<message>
<source>GeoPackage, for QGIS</source>
<translation>GeoPackage（QGIS 用）</translation>
</message>
<message>
<source>Give each drill a name of its own.</source>
<translation>訓練ごとに別の名前を付けてください。</translation>
</message>
<message>
<source>Give only one of safety, safety per km and damage rate.</source>
<translation>安全確率、1 kmの安全確率、被害率は、どれか1つだけ指定してください。</translation>
</message>
<message>
<source>Give these links as your own order to repeat the plan.</source>
<translation>これらのリンクを独自の順序に指定すると、計画を再現できます。</translation>
</message>
<message>
<source>Go back one stop (Backspace)</source>
<translation>1つ前に戻る（Backspace）</translation>
</message>
<message>
<source>Goal of the search</source>
<translation>探索の目標</translation>
</message>
<message>
<source>Graph&amp;ML…</source>
<translation>Graph&amp;ML…</translation>
</message>
<message>
<source>GraphML</source>
<translation>GraphML</translation>
</message>
<message>
<source>GraphML holds only nodes and links, so trips, depots and damage were left out.</source>
<translation>GraphML はノードとリンクだけを保持するため、トリップ、復旧拠点、被害は省きました。</translation>
</message>
<message>
<source>Gravity constant</source>
<translation>重力モデルの定数</translation>
</message>
<message>
<source>Greatest losses</source>
<translation>低下の大きい順</translation>
</message>
<message>
<source>Green: bridges.</source>
<translation>緑：橋梁。</translation>
</message>
<message>
<source>HTML, for a browser</source>
<translation>HTML（ブラウザー用）</translation>
</message>
<message>
<source>Half of the earthquakes give less.</source>
<translation>地震の半数がこれを下回ります。</translation>
</message>
<message>
<source>Hand over</source>
<translation>任せる</translation>
</message>
<message>
<source>Hand over to “{name}”.</source>
<translation>「{name}」に任せる。</translation>
</message>
<message>
<source>Handed over</source>
<translation>方針への委任</translation>
</message>
<message>
<source>Hard capacity</source>
<translation>容量制約</translation>
</message>
<message>
<source>Hard capacity needs an elasticity above 0, such as 0.5, because fixed demand may not fit on the roads.</source>
<translation>固定需要は道路に収まらない場合があるため、容量制約には0より大きい弾力性（0.5など）が必要です。</translation>
</message>
<message>
<source>Harden, in this order: {links}.</source>
<translation>次の順に耐震化します：{links}。</translation>
</message>
<message>
<source>Hardened</source>
<translation>耐震化</translation>
</message>
<message>
<source>Has a route</source>
<translation>経路あり</translation>
</message>
<message>
<source>Hazard</source>
<translation>ハザード</translation>
</message>
<message>
<source>Hazus class</source>
<translation>Hazus クラス</translation>
</message>
<message>
<source>Here safety follows from length alone. Stronger earthquakes lie to the left.</source>
<translation>ここでは安全確率は長さだけで決まります。左ほど強い地震です。</translation>
</message>
<message>
<source>Here the estimate is out by {error:.1f} percentage points on average. Judging by the shortest route alone would be out by {route:.1f}.</source>
<translation>ここでの推定誤差は平均{error:.1f}ポイントです。最短経路だけで判断すると{route:.1f}ポイントになります。</translation>
</message>
<message>
<source>Hide damage until a crew can reach it</source>
<translation>作業班が到達できるまで被害を隠す</translation>
</message>
<message>
<source>High</source>
<translation>上限</translation>
</message>
<message>
<source>Hint</source>
<translation>ヒント</translation>
</message>
<message>
<source>Hints</source>
<translation>ヒント</translation>
</message>
<message>
<source>Hints asked for: {hints}. Rewinds: {rewinds}.</source>
<translation>ヒント：{hints}回。巻き戻し：{rewinds}回。</translation>
</message>
<message>
<source>Hospitals and the like: points, polygons or a table.</source>
<translation>病院など：点、ポリゴン、または表。</translation>
</message>
<message>
<source>Hospitals with no position in the file were left out: {count:,}.</source>
<translation>ファイルに位置のない病院を除外しました：{count:,}か所。</translation>
</message>
<message>
<source>How a link's safety follows from its length.</source>
<translation>長さからリンクの安全確率を決める方法。</translation>
</message>
<message>
<source>How do the crews reopen the roads, day by day?</source>
<translation>作業班は日ごとにどう道路を開通させていくか？</translation>
</message>
<message>
<source>How far a pair's reliability may be out: at most, or at 95% if sampled.</source>
<translation>各ペアの信頼度の誤差の上限（抽出の場合は95%水準）。</translation>
</message>
<message>
<source>How far apart are the two points on the ground, in km?</source>
<translation>2点間の実際の距離は何kmですか？</translation>
</message>
<message>
<source>How far the earthquakes differ, day by day.</source>
<translation>地震による日ごとのばらつき。</translation>
</message>
<message>
<source>How far the reliability may be out: at most, or at 95% if sampled.</source>
<translation>信頼度の誤差の上限（抽出の場合は95%水準）。</translation>
</message>
<message>
<source>How fast a facility's worth falls along the route. At 0.05 it halves every 13.9 km or minutes.</source>
<translation>経路に沿って施設の価値が下がる速さ（交通抵抗）。0.05では13.9 km（分）ごとに半減します。</translation>
</message>
<message>
<source>How likely are two places to stay connected, judging only by the density and shape of the roads?</source>
<translation>道路の密度と形状だけから見た、2地点の連結確率は？</translation>
</message>
<message>
<source>How likely is each trip to stay practicable, once congestion is counted?</source>
<translation>混雑を考慮しても、各トリップが可能であり続ける確率は？</translation>
</message>
<message>
<source>How long the study itself took.</source>
<translation>解析そのものにかかった時間。</translation>
</message>
<message>
<source>How many</source>
<translation>選ぶ数</translation>
</message>
<message>
<source>How many cars there are for each resident.</source>
<translation>住民1人あたりの自動車台数。</translation>
</message>
<message>
<source>How many cells long it is.</source>
<translation>長さ方向のセル数。</translation>
</message>
<message>
<source>How many earthquakes to sample. Every strategy faces the same ones.</source>
<translation>抽出する地震の数。どの方針にも同じ地震を使います。</translation>
</message>
<message>
<source>How many earthquakes to sample. Four times as many halve the intervals.</source>
<translation>抽出する地震の数。4倍にすると区間の幅は半分になります。</translation>
</message>
<message>
<source>How many earthquakes were sampled.</source>
<translation>抽出した地震の数。</translation>
</message>
<message>
<source>How many every strategy faced.</source>
<translation>各方針に適用した地震の数。</translation>
</message>
<message>
<source>How many facilities to build.</source>
<translation>新設する施設の数。</translation>
</message>
<message>
<source>How many it has from that day on.</source>
<translation>その日以降の班数。</translation>
</message>
<message>
<source>How many links to strengthen.</source>
<translation>補強するリンクの数。</translation>
</message>
<message>
<source>How many of the less likely states to sample.</source>
<translation>起こりにくい状態から抽出する数。</translation>
</message>
<message>
<source>How many orders of the links were tried.</source>
<translation>試したリンク順序の数。</translation>
</message>
<message>
<source>How many people can reach no facility, on average.</source>
<translation>どの施設にも到達できない人数の平均。</translation>
</message>
<message>
<source>How many places the new group holds.</source>
<translation>新しいグループに含まれる地点の数。</translation>
</message>
<message>
<source>How many processor cores to use. It never changes the answer.</source>
<translation>使用するプロセッサのコア数。結果は変わりません。</translation>
</message>
<message>
<source>How many separate parts the network falls into, on average. A lone node is a region.</source>
<translation>道路網が平均でいくつの部分に分かれるか。単独のノードも1地域です。</translation>
</message>
<message>
<source>How many separate regions the earthquake leaves</source>
<translation>地震で生じる孤立地域の数</translation>
</message>
<message>
<source>How many times as long a trip may take.</source>
<translation>所要時間が何倍まで延びてよいか。</translation>
</message>
<message>
<source>How many trips a car makes in a day.</source>
<translation>自動車1台の1日のトリップ数。</translation>
</message>
<message>
<source>How many trips run between the nodes?</source>
<translation>ノード間のトリップはどれだけか？</translation>
</message>
<message>
<source>How much access to hospitals does each town keep after an earthquake?</source>
<translation>地震後、各都市は病院へのアクセスをどれだけ保てるか？</translation>
</message>
<message>
<source>How much less of the goal than the best rule gives.</source>
<translation>最良の規則より目標値がどれだけ小さいか。</translation>
</message>
<message>
<source>How much longer the trip takes than on the intact network.</source>
<translation>平常時よりどれだけ長くかかるか。</translation>
</message>
<message>
<source>How much more it loses than the best strategy, in the same earthquakes.</source>
<translation>同じ地震で、最良の方針よりどれだけ損失が多いか。</translation>
</message>
<message>
<source>How much of the normal access an earthquake takes, counting each node by its population.</source>
<translation>平常時のアクセスのうち地震で失われる割合を、人口で重み付けした値。</translation>
</message>
<message>
<source>How much of the normal access an earthquake takes, on average.</source>
<translation>平常時のアクセスのうち、地震で失われる割合の平均。</translation>
</message>
<message>
<source>How often each wins</source>
<translation>各方針の勝率</translation>
</message>
<message>
<source>How readily people give up a slow trip. At 0.5, 39% stay at home when a trip takes twice as long.</source>
<translation>遅いトリップの取りやめやすさ。0.5では、所要時間が2倍になると39%が取りやめます。</translation>
</message>
<message>
<source>How safe are the roads?</source>
<translation>道路の安全確率は？</translation>
</message>
<message>
<source>How sharply time grows with traffic.</source>
<translation>交通量に対する所要時間の増え方の急さ。</translation>
</message>
<message>
<source>How text is stored, such as cp932 or cp1252.</source>
<translation>テキストの保存形式（cp932、cp1252 など）。</translation>
</message>
<message>
<source>How the choice was made.</source>
<translation>選定の方法。</translation>
</message>
<message>
<source>How the figures were computed.</source>
<translation>数値の計算方法。</translation>
</message>
<message>
<source>How to play</source>
<translation>進め方</translation>
</message>
<message>
<source>Id</source>
<translation>ID</translation>
</message>
<message>
<source>Idle crews: {crews}.</source>
<translation>待機していた班：{crews}。</translation>
</message>
<message>
<source>Ids that are only written differently, as {a} and {b} are, were taken as one.</source>
<translation>{a} と {b} のように表記だけが異なる ID は、同一とみなしました。</translation>
</message>
<message>
<source>If more nodes than this have people, they are gathered to this many.</source>
<translation>人口のあるノードがこれより多いと、この数に集約します。</translation>
</message>
<message>
<source>If not all can be done at once, do the first first.</source>
<translation>一度にできない場合は、先頭から実施します。</translation>
</message>
<message>
<source>Import</source>
<translation>インポート</translation>
</message>
<message>
<source>Imported damage</source>
<translation>インポートした被害</translation>
</message>
<message>
<source>In a straight line.</source>
<translation>直線距離。</translation>
</message>
<message>
<source>In a zone with its own rate, closures fall at random along the road.</source>
<translation>固有の被害率を持つゾーンでは、通行止めは道路沿いにランダムに発生します。</translation>
</message>
<message>
<source>In equilibrium no driver has a quicker route. Incremental loads the trips in equal parts.</source>
<translation>均衡配分では、誰にもより速い経路がありません。分割配分はトリップを等分して順に配分します。</translation>
</message>
<message>
<source>In fitted range</source>
<translation>適用範囲内</translation>
</message>
<message>
<source>In how many parts the incremental method loads the trips.</source>
<translation>分割配分でトリップを何回に分けるか。</translation>
</message>
<message>
<source>In tests this form was out by {lattices:.1f} percentage points on average on lattices, and by up to {roads:.1f} on real road networks whose corridors the program measured. Networks that mix dense towns with open country can do worse, as can figures read off a map by eye.</source>
<translation>検証では、この式の誤差は格子で平均{lattices:.1f}ポイント、回廊を自動計測した実道路網で最大{roads:.1f}ポイントでした。市街地と郊外が混在する道路網や、地図から目測した値では、さらに大きくなる場合があります。</translation>
</message>
<message>
<source>In tests this form was out by {lattices:.1f} percentage points on average on lattices, and by up to {roads:.1f} on real road networks. That is poor: simulate real roads before you rely on it.</source>
<translation>検証では、この式の誤差は格子で平均{lattices:.1f}ポイント、実道路網で最大{roads:.1f}ポイントでした。精度が低いため、実際の道路ではシミュレーションで確かめてください。</translation>
</message>
<message>
<source>In the peak hour each resident starts {rate:.4g} car trips to other nodes, and ends as many.</source>
<translation>ピーク時に住民1人あたり、他のノードへの自動車トリップが{rate:.4g}回発生し、同数が集中します。</translation>
</message>
<message>
<source>In the unit of the budget.</source>
<translation>予算と同じ単位。</translation>
</message>
<message>
<source>In the unit of the budget. A link with no cost of its own costs its length in km.</source>
<translation>予算と同じ単位。費用が未入力のリンクは、延長（km）を費用とします。</translation>
</message>
<message>
<source>In {endless:,} of {count:,} earthquakes the crews can never reopen some road. A mean leaves out the earthquakes in which its measure has no end.</source>
<translation>{count:,}回中{endless:,}回の地震で、開通できない道路が残ります。指標が確定しない地震は平均から除きます。</translation>
</message>
<message>
<source>In {file}, the new OD table takes the place of the source's own.</source>
<translation>{file} では、元のOD表が新しいOD表に置き換わります。</translation>
</message>
<message>
<source>Incremental</source>
<translation>分割配分</translation>
</message>
<message>
<source>Increments</source>
<translation>分割回数</translation>
</message>
<message>
<source>Initial work</source>
<translation>当初の作業量</translation>
</message>
<message>
<source>Instant &amp;estimate…</source>
<translation>簡易推定(&amp;E)…</translation>
</message>
<message>
<source>Instant estimate</source>
<translation>簡易推定</translation>
</message>
<message>
<source>Intact network</source>
<translation>平常時の道路網</translation>
</message>
<message>
<source>Intensity</source>
<translation>震度</translation>
</message>
<message>
<source>Intensity = a + b log₁₀ v + c (log₁₀ v)², from a ShakeMap's peak velocity v in cm/s</source>
<translation>震度 = a + b log₁₀ v + c (log₁₀ v)²（v は ShakeMap の最大速度、cm/s）</translation>
</message>
<message>
<source>Intensity is estimated from peak ground velocity, which holds from intensity 4 up.</source>
<translation>震度は最大地動速度から推定しています（震度4以上で有効）。</translation>
</message>
<message>
<source>Intensity must rise with velocity: the second term must be above 0.</source>
<translation>震度は速度とともに増える必要があります。第2項は0より大きくしてください。</translation>
</message>
<message>
<source>Intensity {value:g}</source>
<translation>震度{value:g}</translation>
</message>
<message>
<source>Intensity {value}</source>
<translation>震度{value}</translation>
</message>
<message>
<source>Introduction</source>
<translation>前書き</translation>
</message>
<message>
<source>It gives the bridge its curves, which are in Damage table and work.</source>
<translation>橋梁の被害曲線を決めます。曲線は「被害表と作業量」にあります。</translation>
</message>
<message>
<source>It holds no drill.</source>
<translation>訓練が含まれていません。</translation>
</message>
<message>
<source>It replaces the present OD table. Undo brings that back.</source>
<translation>現在のOD表を置き換えます。「元に戻す」で戻せます。</translation>
</message>
<message>
<source>Iteration</source>
<translation>反復</translation>
</message>
<message>
<source>Its format version is {version}.</source>
<translation>形式のバージョンは {version} です。</translation>
</message>
<message>
<source>Its mean distance from the simulated probability, over pairs where that is 5% to 95%.</source>
<translation>シミュレーション値が5%～95%のペアでの、その値との平均の差。</translation>
</message>
<message>
<source>Its opportunities. Without this, the mean of the present facilities, or 100 if there are none.</source>
<translation>そのサービス機会数。未指定なら既存施設の平均、施設がなければ100です。</translation>
</message>
<message>
<source>Izu Peninsula</source>
<translation>伊豆半島</translation>
</message>
<message>
<source>JMA</source>
<translation>気象庁</translation>
</message>
<message>
<source>Japanese</source>
<translation>日本語</translation>
</message>
<message>
<source>Join at crossings</source>
<translation>交差箇所で接続</translation>
</message>
<message>
<source>Join the clusters</source>
<translation>クラスターの連結</translation>
</message>
<message>
<source>Join within</source>
<translation>接続距離</translation>
</message>
<message>
<source>Joining the clusters chooses links, not sites. For sites, use the method search.</source>
<translation>クラスターの連結で選べるのはリンクだけです。地点には探索（search）を使ってください。</translation>
</message>
<message>
<source>Judge a strategy by this until the network is reconnected.</source>
<translation>連結が回復するまでは、この指標で方針を評価します。</translation>
</message>
<message>
<source>Judge by this afterwards. Before, it leaves out the trips that are lost.</source>
<translation>連結回復後はこの指標で評価します。回復前は損失トリップが含まれません。</translation>
</message>
<message>
<source>Keep command until the towns are reconnected.</source>
<translation>都市がすべてつながるまで指揮を続ける。</translation>
</message>
<message>
<source>Keys: 1 to 9 choose a crew, ↑ ↓ and Enter a site. Space: run the clock. H: hint. Backspace: rewind. S: hand over. B: briefing. Ctrl+S: save. F11: full screen.</source>
<translation>キー：1～9で班、↑ ↓ と Enter で箇所を選択。Space：時間を進める。H：ヒント。Backspace：巻き戻す。S：任せる。B：状況説明。Ctrl+S：保存。F11：全画面。</translation>
</message>
<message>
<source>Kilometres</source>
<translation>キロメートル</translation>
</message>
<message>
<source>Kilometres of road on each km² of land.</source>
<translation>土地1 km²あたりの道路延長（km）。</translation>
</message>
<message>
<source>Kind</source>
<translation>種類</translation>
</message>
<message>
<source>Korean</source>
<translation>韓国語</translation>
</message>
<message>
<source>L&amp;egend and scale</source>
<translation>凡例と縮尺(&amp;E)</translation>
</message>
<message>
<source>Larger dots have more people</source>
<translation>点が大きいほど人口が多い</translation>
</message>
<message>
<source>Largest error</source>
<translation>最大誤差</translation>
</message>
<message>
<source>Largest part</source>
<translation>最大の連結成分</translation>
</message>
<message>
<source>Largest part only</source>
<translation>最大の部分のみ</translation>
</message>
<message>
<source>Latitude</source>
<translation>緯度</translation>
</message>
<message>
<source>Lattice of {length} by {columns} cells</source>
<translation>{length}×{columns}セルの格子</translation>
</message>
<message>
<source>Layer</source>
<translation>レイヤー</translation>
</message>
<message>
<source>Leave</source>
<translation>終了</translation>
</message>
<message>
<source>Leave out beyond</source>
<translation>除外する距離</translation>
</message>
<message>
<source>Leave out nodes that have neither people nor trips.</source>
<translation>人口もトリップもないノードを省きます。</translation>
</message>
<message>
<source>Leave out the roads that are not joined to the main network.</source>
<translation>主要な道路網につながっていない道路を除外します。</translation>
</message>
<message>
<source>Leave the full screen</source>
<translation>全画面を終了</translation>
</message>
<message>
<source>Leaving out links that cannot fail.</source>
<translation>途絶しないリンクを除きます。</translation>
</message>
<message>
<source>Left unproven</source>
<translation>未確定の確率</translation>
</message>
<message>
<source>Legend</source>
<translation>凡例</translation>
</message>
<message>
<source>Length</source>
<translation>長さ</translation>
</message>
<message>
<source>Length back</source>
<translation>逆方向の長さ</translation>
</message>
<message>
<source>Length of the lattice</source>
<translation>格子の長さ</translation>
</message>
<message>
<source>Length unit</source>
<translation>長さの単位</translation>
</message>
<message>
<source>Less is better.</source>
<translation>小さいほど良好です。</translation>
</message>
<message>
<source>Let a strategy do the rest (S)</source>
<translation>残りを復旧方針に任せる（S）</translation>
</message>
<message>
<source>Libraries</source>
<translation>ライブラリ</translation>
</message>
<message>
<source>Ligh&amp;t theme</source>
<translation>ライトテーマ(&amp;T)</translation>
</message>
<message>
<source>Limits</source>
<translation>基準値</translation>
</message>
<message>
<source>Lines that merely cross were not joined (--join-crossings): {count:,} places.</source>
<translation>交差するだけの線は接続していません（--join-crossings）：{count:,}箇所。</translation>
</message>
<message>
<source>Lines that repeat another, either way round, were merged with it: {count:,}.</source>
<translation>重複する線（逆向きを含む）を統合しました：{count:,}本。</translation>
</message>
<message>
<source>Lines that were too short, or lay wholly on others, were left out: {count:,}.</source>
<translation>短すぎる線や他の線に完全に重なる線を除外しました：{count:,}本。</translation>
</message>
<message>
<source>Link</source>
<translation>リンク</translation>
</message>
<message>
<source>Link {id}</source>
<translation>リンク {id}</translation>
</message>
<message>
<source>Link {id} has no length, and its ends have no coordinates.</source>
<translation>リンク {id} には長さがなく、両端に座標もありません。</translation>
</message>
<message>
<source>Link {link} has no damage in segment {segment}.</source>
<translation>リンク {link} のセグメント {segment} に被害はありません。</translation>
</message>
<message>
<source>Link {start} – {end}</source>
<translation>リンク {start} – {end}</translation>
</message>
<message>
<source>Links</source>
<translation>リンク</translation>
</message>
<message>
<source>Links and regions</source>
<translation>リンクと孤立地域</translation>
</message>
<message>
<source>Links by the source of their safety – {shares}.</source>
<translation>安全確率の根拠別のリンク数 – {shares}。</translation>
</message>
<message>
<source>Links chosen</source>
<translation>選定リンク数</translation>
</message>
<message>
<source>Links closed</source>
<translation>通行止め時</translation>
</message>
<message>
<source>Links most likely to cut the network</source>
<translation>道路網を分断しやすいリンク</translation>
</message>
<message>
<source>Links or regions</source>
<translation>リンク数・地域数</translation>
</message>
<message>
<source>Links run out of the hazard for {km:,.1f} km, which is taken as undamaged.</source>
<translation>リンクのうち{km:,.1f} kmはハザードの範囲外で、無被害とみなします。</translation>
</message>
<message>
<source>Links strengthened: {count:,}.</source>
<translation>補強したリンク：{count:,}。</translation>
</message>
<message>
<source>Links tagged as bridges, which have no Hazus class: {count:,}.</source>
<translation>橋梁のタグがあり、Hazus クラスのないリンク：{count:,}本。</translation>
</message>
<message>
<source>Links that are closed or have one lane.</source>
<translation>通行止めまたは片側通行のリンク。</translation>
</message>
<message>
<source>Links that are closed to motor traffic were left out: {count:,}.</source>
<translation>自動車が通れないリンクを除外しました：{count:,}本。</translation>
</message>
<message>
<source>Links that are closed whatever their safety.</source>
<translation>安全確率にかかわらず通行止めとするリンク。</translation>
</message>
<message>
<source>Links to take first, in place of the strategy. The rest follow in the project's order.</source>
<translation>復旧方針の代わりに優先するリンク。残りはプロジェクトの順に従います。</translation>
</message>
<message>
<source>Links with a closure.</source>
<translation>通行止め箇所のあるリンク。</translation>
</message>
<message>
<source>Links {links} have the same ends, course and length. Each counts as a road of its own, which makes the connection look safer. Delete the copies if they are one road.</source>
<translation>リンク {links} は両端、線形、長さが同じです。別々の道路と数えるため、連結性が過大になります。同じ道路なら重複を削除してください。</translation>
</message>
<message>
<source>List the bundled examples.</source>
<translation>付属の例を一覧表示します。</translation>
</message>
<message>
<source>Load</source>
<translation>混雑度</translation>
</message>
<message>
<source>Loading the trips</source>
<translation>トリップを配分中</translation>
</message>
<message>
<source>Locations</source>
<translation>位置</translation>
</message>
<message>
<source>Longitude</source>
<translation>経度</translation>
</message>
<message>
<source>Looking for a good move</source>
<translation>良い手を探索中</translation>
</message>
<message>
<source>Looking for an exact method</source>
<translation>厳密解法を探索中</translation>
</message>
<message>
<source>Loss limit θ</source>
<translation>許容減少率 θ</translation>
</message>
<message>
<source>Lost trip-days</source>
<translation>損失トリップ・日</translation>
</message>
<message>
<source>Lost trips</source>
<translation>損失トリップ</translation>
</message>
<message>
<source>Lost trips (veh/h)</source>
<translation>損失トリップ（台/時）</translation>
</message>
<message>
<source>Lost trips plus the weighted rise in mean time.</source>
<translation>損失トリップに、平均走行時間の増加を重み付けして加えた値。</translation>
</message>
<message>
<source>Low</source>
<translation>下限</translation>
</message>
<message>
<source>Lower bound</source>
<translation>下限値</translation>
</message>
<message>
<source>Lower bound if closing never helps</source>
<translation>単調性を仮定した下限値</translation>
</message>
<message>
<source>Lowest speed</source>
<translation>最低速度</translation>
</message>
<message>
<source>MP4 film (*.mp4)</source>
<translation>MP4 動画 (*.mp4)</translation>
</message>
<message>
<source>Made with QuakeRoad {version}. These settings and seeds repeat its studies.</source>
<translation>QuakeRoad {version} で作成。この設定とシードで解析を再現できます。</translation>
</message>
<message>
<source>Make a project from other files, or lay people, facilities and hazards over one.</source>
<translation>他のファイルからプロジェクトを作るか、人口・施設・ハザードを重ねます。</translation>
</message>
<message>
<source>Make an OD table from population.</source>
<translation>人口からOD表を作成します。</translation>
</message>
<message>
<source>Make an OD table from the nodes' population, and fit it to any counted traffic.</source>
<translation>ノードの人口からOD表を作成し、観測交通量があれば合わせます。</translation>
</message>
<message>
<source>Make an OD table from the nodes' population, fit it to any counted traffic, and save it in a project.</source>
<translation>ノードの人口からOD表を作成し、観測交通量があれば合わせて、プロジェクトに保存します。</translation>
</message>
<message>
<source>Make symmetric</source>
<translation>対称にする</translation>
</message>
<message>
<source>Make trips from p&amp;opulation…</source>
<translation>人口からトリップを作成(&amp;O)…</translation>
</message>
<message>
<source>Make trips from population</source>
<translation>人口からトリップを作成</translation>
</message>
<message>
<source>Making the OD table</source>
<translation>OD表を作成中</translation>
</message>
<message>
<source>Map</source>
<translation>地図</translation>
</message>
<message>
<source>Map picture</source>
<translation>地図画像</translation>
</message>
<message>
<source>Map:</source>
<translation>地図：</translation>
</message>
<message>
<source>Mean error in this run</source>
<translation>今回の平均誤差</translation>
</message>
<message>
<source>Mean error on lattices left out of the fit</source>
<translation>当てはめに使っていない格子での平均誤差</translation>
</message>
<message>
<source>Mean error on {roads}</source>
<translation>{roads} での平均誤差</translation>
</message>
<message>
<source>Mean number of regions</source>
<translation>平均孤立地域数</translation>
</message>
<message>
<source>Mean regions after</source>
<translation>実施後の平均地域数</translation>
</message>
<message>
<source>Mean regions before</source>
<translation>実施前の平均地域数</translation>
</message>
<message>
<source>Mean time</source>
<translation>平均走行時間</translation>
</message>
<message>
<source>Mean time (h)</source>
<translation>平均走行時間 (時間)</translation>
</message>
<message>
<source>Mean time on a link</source>
<translation>リンク平均走行時間</translation>
</message>
<message>
<source>Mean time on a link (min)</source>
<translation>リンク平均走行時間（分）</translation>
</message>
<message>
<source>Mean time once reconnected</source>
<translation>連結回復後の平均走行時間</translation>
</message>
<message>
<source>Mean trip</source>
<translation>平均所要時間</translation>
</message>
<message>
<source>Mean trip length</source>
<translation>平均トリップ長</translation>
</message>
<message>
<source>Meaning</source>
<translation>意味</translation>
</message>
<message>
<source>Means over the earthquakes, with 95% intervals.</source>
<translation>全地震の平均と95%区間。</translation>
</message>
<message>
<source>Measure</source>
<translation>指標</translation>
</message>
<message>
<source>Measure routes by</source>
<translation>経路の尺度</translation>
</message>
<message>
<source>Measured</source>
<translation>計測値</translation>
</message>
<message>
<source>Measuring corridors</source>
<translation>回廊を計測中</translation>
</message>
<message>
<source>Measuring distances</source>
<translation>距離を計測中</translation>
</message>
<message>
<source>Median</source>
<translation>中央値</translation>
</message>
<message>
<source>Median Sa(1.0 s) in g at which each Hazus class reaches each state</source>
<translation>各 Hazus クラスが各被害状態に達する Sa(1.0 s) の中央値（g）</translation>
</message>
<message>
<source>Medians. The band holds eight earthquakes in ten under “{name}”.</source>
<translation>中央値。帯は「{name}」での地震の8割を含みます。</translation>
</message>
<message>
<source>Message</source>
<translation>メッセージ</translation>
</message>
<message>
<source>Method</source>
<translation>手法</translation>
</message>
<message>
<source>Minutes</source>
<translation>分</translation>
</message>
<message>
<source>Moderate</source>
<translation>中程度</translation>
</message>
<message>
<source>More</source>
<translation>詳細</translation>
</message>
<message>
<source>More access</source>
<translation>アクセスの向上</translation>
</message>
<message>
<source>More give a smoother, larger film.</source>
<translation>多いほど滑らかで、ファイルは大きくなります。</translation>
</message>
<message>
<source>Most iterations</source>
<translation>反復回数の上限</translation>
</message>
<message>
<source>Most states</source>
<translation>状態数の上限</translation>
</message>
<message>
<source>Most zones</source>
<translation>ゾーン数の上限</translation>
</message>
<message>
<source>Move the keyboard between the map and the panels.</source>
<translation>キーボードの操作先を、地図とパネルの間で切り替えます。</translation>
</message>
<message>
<source>Name</source>
<translation>名前</translation>
</message>
<message>
<source>Name at most {most:,} places, not {count:,}.</source>
<translation>地点は{most:,}個までです（指定は{count:,}個）。</translation>
</message>
<message>
<source>National roads in the area hit by the 2011 earthquake.</source>
<translation>2011年の地震の被災地域の国道。</translation>
</message>
<message>
<source>Ne&amp;xt area</source>
<translation>次の領域へ(&amp;X)</translation>
</message>
<message>
<source>New &amp;lattice…</source>
<translation>新しい格子(&amp;L)…</translation>
</message>
<message>
<source>New drill</source>
<translation>新しい訓練</translation>
</message>
<message>
<source>New empty scenario</source>
<translation>空のシナリオを作成</translation>
</message>
<message>
<source>New facility sites</source>
<translation>新施設の立地</translation>
</message>
<message>
<source>New lattice</source>
<translation>新しい格子</translation>
</message>
<message>
<source>Next</source>
<translation>次へ</translation>
</message>
<message>
<source>Next crew</source>
<translation>次の作業班</translation>
</message>
<message>
<source>Next event</source>
<translation>次のイベント</translation>
</message>
<message>
<source>Next site</source>
<translation>次の箇所</translation>
</message>
<message>
<source>Nine towns</source>
<translation>9つの町</translation>
</message>
<message>
<source>No
damage</source>
<translation>被害
なし</translation>
</message>
<message>
<source>No Dask scheduler could be reached at {address}. Check the address, that the scheduler is running, and any firewall or TLS settings. ({reason})</source>
<translation>{address} の Dask スケジューラーに接続できません。アドレス、スケジューラーの起動、ファイアウォールや TLS の設定を確認してください。（{reason}）</translation>
</message>
<message>
<source>No better move was found for any decision.</source>
<translation>どの判断にも、より良い手は見つかりませんでした。</translation>
</message>
<message>
<source>No bridges yet. Import them as points, or select a link and add one.</source>
<translation>橋梁はまだありません。点データをインポートするか、リンクを選択して追加してください。</translation>
</message>
<message>
<source>No config.csv gives the unit of speed, so km/h was taken.</source>
<translation>速度の単位を示す config.csv がないため、km/h とみなしました。</translation>
</message>
<message>
<source>No crew can ever reach some sites ({count:,}), so the work never ends. They are on the links {links}. Add a depot in that part of the network, or keep its crews longer.</source>
<translation>作業班が到達できない被災箇所（{count:,}箇所）があり、作業が終わりません。該当リンクは {links} です。その地域に復旧拠点を追加するか、作業班を長く留めてください。</translation>
</message>
<message>
<source>No crew is at work. Send one to a site first.</source>
<translation>作業中の班がありません。先に被災箇所へ派遣してください。</translation>
</message>
<message>
<source>No damage yet. Sample an earthquake from the hazard, or add sites by hand.</source>
<translation>被害はまだありません。ハザードから地震を抽出するか、被災箇所を追加してください。</translation>
</message>
<message>
<source>No depots yet. Select a node on the map, then press “Add a depot or a change”.</source>
<translation>復旧拠点がまだありません。地図でノードを選び、「拠点・変更を追加」を押してください。</translation>
</message>
<message>
<source>No direction carries more than its capacity. A full one adds a queue, which counts as time.</source>
<translation>どの方向も容量を超えません。飽和すると待ち行列ができ、所要時間に加わります。</translation>
</message>
<message>
<source>No font was found for characters such as {characters}, which show as boxes in PNG and PDF files. For Japanese, install Noto Sans CJK. SVG and HTML files use the reader's fonts.</source>
<translation>{characters} などの文字のフォントが見つからず、PNG と PDF では四角で表示されます。日本語には Noto Sans CJK をインストールしてください。SVG と HTML は閲覧側のフォントを使います。</translation>
</message>
<message>
<source>No free crew can reach any work. Run the clock, or click a crew to move it.</source>
<translation>待機中の班が到達できる作業はありません。時間を進めるか、動かす班をクリックしてください。</translation>
</message>
<message>
<source>No hazard</source>
<translation>ハザードなし</translation>
</message>
<message>
<source>No line can be fitted: the origin needs to reach nodes at two different distances, each with probability at least 1%. Choose another origin or a higher safety per km.</source>
<translation>回帰線を求められません。起点から距離の異なる2つのノードに、それぞれ確率1%以上で到達できる必要があります。起点を変えるか、1 kmの安全確率を上げてください。</translation>
</message>
<message>
<source>No link carries more traffic than before.</source>
<translation>交通量が増えるリンクはありません。</translation>
</message>
<message>
<source>No link has a hazard to sample damage from. Draw intensity zones over the roads, give links an intensity, or import a ShakeMap.</source>
<translation>被害の抽出に使うハザードがどのリンクにもありません。道路上に震度ゾーンを描くか、リンクに震度を与えるか、ShakeMap をインポートしてください。</translation>
</message>
<message>
<source>No link has counted traffic, so there is nothing to plot. Give the links a count column.</source>
<translation>観測交通量のあるリンクがないため、図を描けません。リンクに count 列を追加してください。</translation>
</message>
<message>
<source>No link is hardened; if some were, a second line would show the gain.</source>
<translation>耐震化したリンクはありません。あれば、その効果が2本目の線で示されます。</translation>
</message>
<message>
<source>No links yet. Drag from one node to another, type their names above, or paste rows here.</source>
<translation>リンクがまだありません。ノードからノードへドラッグするか、上に名前を入力するか、ここに行を貼り付けてください。</translation>
</message>
<message>
<source>No node has a population yet. Select the towns and type their populations, or choose another aim.</source>
<translation>人口のあるノードがまだありません。都市を選んで人口を入力するか、別の目的を選んでください。</translation>
</message>
<message>
<source>No node has a population yet. Type them in the Nodes table.</source>
<translation>人口のあるノードがまだありません。ノードの表に入力してください。</translation>
</message>
<message>
<source>No node has a population, so each counts as one person.</source>
<translation>人口のあるノードがないため、各ノードを1人と数えます。</translation>
</message>
<message>
<source>No node is a facility yet. Select the nodes that have a hospital or fire station and give them opportunities above 0, such as their number of beds, or import a file of facilities.</source>
<translation>施設のノードがまだありません。病院や消防署のあるノードを選んで病床数など0より大きいサービス機会数を与えるか、施設のファイルをインポートしてください。</translation>
</message>
<message>
<source>No node is a facility, so everyone counts as cut off. Select the nodes that have a hospital or fire station and give them opportunities above 0.</source>
<translation>施設のノードがないため、全員が孤立とみなされます。病院や消防署のあるノードを選び、0より大きいサービス機会数を与えてください。</translation>
</message>
<message>
<source>No nodes yet. Click on the map, press “Add a node”, or paste rows from a spreadsheet here.</source>
<translation>ノードがまだありません。地図をクリックするか、「ノードを追加」を押すか、ここに表計算ソフトの行を貼り付けてください。</translation>
</message>
<message>
<source>No order beat “{name}”, so that is the plan.</source>
<translation>「{name}」を上回る順序はなく、これを計画とします。</translation>
</message>
<message>
<source>No other choice within the limits did better on the sampled earthquakes.</source>
<translation>抽出した地震では、制約内でこれを上回る選択はありませんでした。</translation>
</message>
<message>
<source>No page has these words.</source>
<translation>この語を含むページはありません。</translation>
</message>
<message>
<source>No particular earthquake is modelled. A link's safety, its chance of staying passable, follows one rule everywhere: {rule}.</source>
<translation>特定の地震は想定していません。リンクの安全確率（地震後も通行できる確率）は、全域で同じ規則（{rule}）に従います。</translation>
</message>
<message>
<source>No road carries more than its capacity, and a full one has a queue. It needs an elasticity above 0.</source>
<translation>交通量は容量を超えず、飽和した道路には待ち行列ができます。0より大きい弾力性が必要です。</translation>
</message>
<message>
<source>No road joins any two nodes that have people, so there can be no trips.</source>
<translation>人口のあるノード同士を結ぶ道路がないため、トリップは生じません。</translation>
</message>
<message>
<source>No road joins these nodes to other people, so they have no trips: {nodes}.</source>
<translation>次のノードは他の居住地と道路でつながっていないため、トリップがありません：{nodes}。</translation>
</message>
<message>
<source>No road joins {names} to the rest of the network.</source>
<translation>{names} は道路網の他の部分とつながっていません。</translation>
</message>
<message>
<source>No route passes through a node that is closed to through traffic.</source>
<translation>通過不可のノードを通る経路はありません。</translation>
</message>
<message>
<source>No row matches the filter.</source>
<translation>条件に合う行がありません。</translation>
</message>
<message>
<source>No scenario yet</source>
<translation>シナリオなし</translation>
</message>
<message>
<source>No separate parts, ends that nearly touch, duplicate links or trips without a route.</source>
<translation>分離した部分、接続漏れ、重複リンク、経路のないトリップはありません。</translation>
</message>
<message>
<source>No table has a column {heading} to use as {field}.</source>
<translation>{field} として使う列 {heading} は、どの表にもありません。</translation>
</message>
<message>
<source>Node</source>
<translation>ノード</translation>
</message>
<message>
<source>Node {id}</source>
<translation>ノード {id}</translation>
</message>
<message>
<source>Nodes</source>
<translation>ノード</translation>
</message>
<message>
<source>Nodes at which trips start and end.</source>
<translation>トリップが発着するノード。</translation>
</message>
<message>
<source>Nodes that only links name were created: {names}.</source>
<translation>リンクにだけ現れるノードを作成しました：{names}。</translation>
</message>
<message>
<source>Nodes with facilities: {count:,}.</source>
<translation>施設のあるノード：{count:,}個。</translation>
</message>
<message>
<source>Nodes with no coordinates were given schematic positions.</source>
<translation>座標のないノードには模式的な位置を与えました。</translation>
</message>
<message>
<source>Nodes with no through traffic ({count:,}) hang on their shortest link alone, so that they cannot bridge two roads. Their other links take no part.</source>
<translation>通過不可のノード（{count:,}個）は、2本の道路を橋渡ししないよう最短のリンクだけで接続します。他のリンクは使いません。</translation>
</message>
<message>
<source>Nodes with people but no name were named after their areas: {count:,}.</source>
<translation>人口があり名前のないノードに、地域名を付けました：{count:,}個。</translation>
</message>
<message>
<source>Nodes: {nodes:,}. Links: {links:,}.</source>
<translation>ノード：{nodes:,}、リンク：{links:,}。</translation>
</message>
<message>
<source>Normal</source>
<translation>平常時</translation>
</message>
<message>
<source>Normal access</source>
<translation>平常時のアクセス</translation>
</message>
<message>
<source>Normal total access</source>
<translation>平常時の総アクセス</translation>
</message>
<message>
<source>Not studied</source>
<translation>未実施の解析</translation>
</message>
<message>
<source>Not yet seen</source>
<translation>未確認</translation>
</message>
<message>
<source>Note: {message}</source>
<translation>注記：{message}</translation>
</message>
<message>
<source>Nothing has changed: in the project, these links are already that safe.</source>
<translation>変更はありません。これらのリンクはすでにその安全確率です。</translation>
</message>
<message>
<source>Nothing in {file} could be put on a node.</source>
<translation>{file} には、ノードに割り当てられるものがありませんでした。</translation>
</message>
<message>
<source>Nothing is chosen: no candidate showed a gain. If failures are rare, try more trials.</source>
<translation>選定なし：改善効果のある候補がありません。途絶がまれな場合は試行回数を増やしてください。</translation>
</message>
<message>
<source>Nothing is chosen: no candidate that can be afforded shows a gain.</source>
<translation>選定なし：予算内の候補に改善効果がありません。</translation>
</message>
<message>
<source>Nothing is chosen: no link joins two clusters. Try a lower threshold, or a higher count or budget.</source>
<translation>選定なし：2つのクラスターを結ぶリンクがありません。しきい値を下げるか、数または予算を増やしてください。</translation>
</message>
<message>
<source>Nothing is chosen: no open candidate link has a safety below {safety:g}.</source>
<translation>選定なし：安全確率が{safety:g}未満の通行可能な候補リンクがありません。</translation>
</message>
<message>
<source>Nothing is chosen: the count or the budget allows nothing.</source>
<translation>選定なし：指定の数または予算では何も選べません。</translation>
</message>
<message>
<source>Nothing looks wrong.</source>
<translation>問題は見つかりません。</translation>
</message>
<message>
<source>Nothing matches</source>
<translation>該当なし</translation>
</message>
<message>
<source>Nothing was joined, dropped or assumed.</source>
<translation>接続・除外・仮定したものはありません。</translation>
</message>
<message>
<source>Nothing yet</source>
<translation>まだありません</translation>
</message>
<message>
<source>Now click the second point</source>
<translation>2点目をクリックしてください</translation>
</message>
<message>
<source>Number chosen</source>
<translation>選定数</translation>
</message>
<message>
<source>Number of regions</source>
<translation>孤立地域数</translation>
</message>
<message>
<source>OD table</source>
<translation>OD表</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>OSMnx's lanes and travel times were not read.</source>
<translation>OSMnx の車線数と所要時間は読み込んでいません。</translation>
</message>
<message>
<source>Objective</source>
<translation>目的関数</translation>
</message>
<message>
<source>Observed, in both directions together.</source>
<translation>両方向合計の観測値。</translation>
</message>
<message>
<source>Of all facilities together.</source>
<translation>全施設の合計。</translation>
</message>
<message>
<source>Of all links together.</source>
<translation>全リンクの合計。</translation>
</message>
<message>
<source>Of all nodes together.</source>
<translation>全ノードの合計。</translation>
</message>
<message>
<source>Of exactly that many regions.</source>
<translation>地域数がちょうどその数になる確率。</translation>
</message>
<message>
<source>Of strengthening it, in the unit of your budget.</source>
<translation>補強の費用（予算と同じ単位）。</translation>
</message>
<message>
<source>Of the film.</source>
<translation>動画の長さ。</translation>
</message>
<message>
<source>Off for a zone's centre, where trips only start and end.</source>
<translation>トリップの発着だけを行うゾーン中心ではオフにします。</translation>
</message>
<message>
<source>On a small network, a quick study runs again by itself after each edit.</source>
<translation>小さな道路網では、短時間の解析を編集のたびに自動で再実行します。</translation>
</message>
<message>
<source>On average an earthquake takes {share} of all access to facilities: the total (TCPAI) falls from {intact} to {left}.</source>
<translation>地震で施設へのアクセス全体の平均{share}が失われ、合計（TCPAI）は{intact}から{left}に下がります。</translation>
</message>
<message>
<source>On average {people} people can reach no facility. The largest share of them live at {town}, which is cut off with probability {chance}.</source>
<translation>平均{people}人がどの施設にも到達できません。最も多いのは {town} の住民で、孤立する確率は{chance}です。</translation>
</message>
<message>
<source>On real roads the places are junctions, and the error band is wider.</source>
<translation>実際の道路では地点は交差点で、誤差幅は広くなります。</translation>
</message>
<message>
<source>On the empty road.</source>
<translation>空いている道路での値。</translation>
</message>
<message>
<source>On the jammed road.</source>
<translation>渋滞した道路での値。</translation>
</message>
<message>
<source>One crew is needed at the port.</source>
<translation>港で1班が必要になりました。</translation>
</message>
<message>
<source>One earthquake</source>
<translation>地震の一例</translation>
</message>
<message>
<source>One earthquake in ten gives less.</source>
<translation>地震の1割がこれを下回ります。</translation>
</message>
<message>
<source>One earthquake in ten gives more.</source>
<translation>地震の1割がこれを上回ります。</translation>
</message>
<message>
<source>One file to hand on: findings first, then maps, tables, assumptions and settings. A study that the project cannot support is left out, with the reason.</source>
<translation>所見、地図、表、前提、設定を配布用の1ファイルにまとめます。実行できない解析は、理由を添えて省きます。</translation>
</message>
<message>
<source>One lane</source>
<translation>片側通行</translation>
</message>
<message>
<source>One lane at {site}. Crew-days to repair: {days:.1f}.</source>
<translation>{site} は片側通行。復旧に{days:.1f}班・日。</translation>
</message>
<message>
<source>One lane open</source>
<translation>片側通行</translation>
</message>
<message>
<source>One node of the pair.</source>
<translation>ペアの一方のノード。</translation>
</message>
<message>
<source>One place</source>
<translation>地点</translation>
</message>
<message>
<source>One-way</source>
<translation>一方通行</translation>
</message>
<message>
<source>Only a .qroad file holds the hazard. The safety it gives was written as the own safety of {count:,} links.</source>
<translation>ハザードを保存できるのは .qroad だけです。ハザードによる安全確率は、{count:,}本のリンクの固有の値として書き出しました。</translation>
</message>
<message>
<source>Only sampled figures have intervals.</source>
<translation>区間が付くのは抽出による数値だけです。</translation>
</message>
<message>
<source>Only zones</source>
<translation>ゾーンのみ</translation>
</message>
<message>
<source>Open</source>
<translation>開く</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>最近使ったものを開く(&amp;R)</translation>
</message>
<message>
<source>Open all</source>
<translation>すべて解除</translation>
</message>
<message>
<source>Open an &amp;example</source>
<translation>例を開く(&amp;E)</translation>
</message>
<message>
<source>Open from day</source>
<translation>開通日</translation>
</message>
<message>
<source>Open in a window of its own, or put back</source>
<translation>別ウィンドウで開く、または元に戻す</translation>
</message>
<message>
<source>Open it</source>
<translation>開く</translation>
</message>
<message>
<source>Open the closed links again.</source>
<translation>通行止めを解除します。</translation>
</message>
<message>
<source>Open the manual at the page for what you are doing.</source>
<translation>現在の作業に対応するマニュアル（英語）のページを開きます。</translation>
</message>
<message>
<source>Open the window. The word `open` may be left out.</source>
<translation>ウィンドウを開きます。`open` は省略できます。</translation>
</message>
<message>
<source>Opening {name}</source>
<translation>{name} を開いています</translation>
</message>
<message>
<source>Opportunities</source>
<translation>サービス機会数</translation>
</message>
<message>
<source>Opportunities within reach after an earthquake, on average. The farther they are, the less they count.</source>
<translation>地震後に到達できるサービス機会の期待値。遠いほど小さく数えます。</translation>
</message>
<message>
<source>Opportunities within reach with every link open.</source>
<translation>すべてのリンクが通行できるときに到達できるサービス機会数。</translation>
</message>
<message>
<source>Orange: facilities.</source>
<translation>橙：施設。</translation>
</message>
<message>
<source>Order</source>
<translation>順序</translation>
</message>
<message>
<source>Origin</source>
<translation>起点</translation>
</message>
<message>
<source>Other place</source>
<translation>相手の地点</translation>
</message>
<message>
<source>Out of date: run again</source>
<translation>古い結果：再実行してください</translation>
</message>
<message>
<source>Outlines</source>
<translation>輪郭線</translation>
</message>
<message>
<source>Overwrite</source>
<translation>上書き</translation>
</message>
<message>
<source>Own gain</source>
<translation>単独の効果</translation>
</message>
<message>
<source>Own rate of closures</source>
<translation>固有の被害率</translation>
</message>
<message>
<source>P&amp;repare drills…</source>
<translation>訓練を準備(&amp;R)…</translation>
</message>
<message>
<source>PDF</source>
<translation>PDF</translation>
</message>
<message>
<source>PDF, to print</source>
<translation>PDF（印刷用）</translation>
</message>
<message>
<source>PNG picture</source>
<translation>PNG 画像</translation>
</message>
<message>
<source>Pairs</source>
<translation>ペア</translation>
</message>
<message>
<source>Pairs and the dendrogram cover {places:,} of the {nodes:,} nodes.</source>
<translation>ペアと樹形図の対象は、{nodes:,}ノード中{places:,}ノードです。</translation>
</message>
<message>
<source>Pairs of places</source>
<translation>地点のペア</translation>
</message>
<message>
<source>Pairs with no route are in the table of pairs.</source>
<translation>経路のないペアはペアの表にあります。</translation>
</message>
<message>
<source>Pan</source>
<translation>地図移動</translation>
</message>
<message>
<source>Paper IV-125 of the 72nd annual conference of the Japan Society of Civil Engineers, September 2017, on the connectivity of emergency transport roads. Our copy lacks its title and authors.</source>
<translation>土木学会第72回年次学術講演会（2017年9月）IV-125。緊急輸送道路の連結性に関する論文。参照した写しには題目と著者がありません。</translation>
</message>
<message>
<source>Paper's</source>
<translation>論文の式</translation>
</message>
<message>
<source>Papers</source>
<translation>論文</translation>
</message>
<message>
<source>Parts</source>
<translation>連結成分</translation>
</message>
<message>
<source>Parts of the network that no open road joins.</source>
<translation>通れる道路で互いに結ばれていない道路網の部分。</translation>
</message>
<message>
<source>Parts that no road joins to the main network: {count:,}, with {km:,.1f} km of road. They will always count as cut off, unless you tick “Largest part only”.</source>
<translation>主要な道路網につながっていない部分が{count:,}か所（道路{km:,.1f} km）あります。「最大の部分のみ」を選ばないと、常に孤立として数えられます。</translation>
</message>
<message>
<source>Paste</source>
<translation>貼り付け</translation>
</message>
<message>
<source>Patterns of closed links that were visited or sampled.</source>
<translation>列挙または抽出した通行止めパターン。</translation>
</message>
<message>
<source>Peak-hour share</source>
<translation>ピーク率</translation>
</message>
<message>
<source>People</source>
<translation>人口</translation>
</message>
<message>
<source>People and facilities further than this from any road are left out.</source>
<translation>どの道路からもこれより遠い人口と施設を除外します。</translation>
</message>
<message>
<source>People at the node.</source>
<translation>ノードの人口。</translation>
</message>
<message>
<source>People cut off</source>
<translation>孤立人口</translation>
</message>
<message>
<source>People cut off after</source>
<translation>実施後の孤立人口</translation>
</message>
<message>
<source>People cut off before</source>
<translation>実施前の孤立人口</translation>
</message>
<message>
<source>People cut off: {count:,.0f}</source>
<translation>孤立人口：{count:,.0f}人</translation>
</message>
<message>
<source>People keep their normal trips throughout. A trip with no route is lost.</source>
<translation>トリップは平常時のまま続くものとし、経路のないトリップは損失とします。</translation>
</message>
<message>
<source>People who can reach no facility: {people}.</source>
<translation>どの施設にも到達できない人口：{people}。</translation>
</message>
<message>
<source>People who cannot reach a facility, multiplied by the days for which they cannot.</source>
<translation>施設に到達できない人数に、その日数を掛けた値。</translation>
</message>
<message>
<source>People who live at or near this node.</source>
<translation>このノードや周辺に住む人口。</translation>
</message>
<message>
<source>People who start their trips here.</source>
<translation>ここから出発する人口。</translation>
</message>
<message>
<source>People whom no zone reaches, and who make no trips: {people:,.0f}.</source>
<translation>どのゾーンにもつながらず、トリップのない人口：{people:,.0f}人。</translation>
</message>
<message>
<source>People whose region has no facility, beyond those who normally have none.</source>
<translation>地域内に施設がない人口（平常時からない人を除く）。</translation>
</message>
<message>
<source>People's access</source>
<translation>人口加重アクセス</translation>
</message>
<message>
<source>People's access after</source>
<translation>実施後の人口加重アクセス</translation>
</message>
<message>
<source>People's access before</source>
<translation>実施前の人口加重アクセス</translation>
</message>
<message>
<source>People's normal total access</source>
<translation>平常時の人口加重総アクセス</translation>
</message>
<message>
<source>People's total access</source>
<translation>人口加重の総アクセス</translation>
</message>
<message>
<source>People's total access then rises from {before} to {after}.</source>
<translation>人口加重の総アクセスは{before}から{after}に増えます。</translation>
</message>
<message>
<source>People: points, polygons or a table.</source>
<translation>人口：点、ポリゴン、または表。</translation>
</message>
<message>
<source>People: {people:,.0f}.</source>
<translation>人口：{people:,.0f}人。</translation>
</message>
<message>
<source>People: {sum:,.0f}, from {count:,} places, on {nodes:,} nodes.</source>
<translation>人口：{count:,}地点の{sum:,.0f}人を、{nodes:,}ノードに割り当てました。</translation>
</message>
<message>
<source>Percolation</source>
<translation>パーコレーション</translation>
</message>
<message>
<source>Person-days cut off</source>
<translation>孤立人・日</translation>
</message>
<message>
<source>Picture strength</source>
<translation>画像の濃さ</translation>
</message>
<message>
<source>Pictures</source>
<translation>画像</translation>
</message>
<message>
<source>Pieces that no road joins, before any damage.</source>
<translation>被災前から道路でつながっていない部分。</translation>
</message>
<message>
<source>Place</source>
<translation>順位</translation>
</message>
<message>
<source>Places</source>
<translation>地点</translation>
</message>
<message>
<source>Places joined</source>
<translation>結合地点数</translation>
</message>
<message>
<source>Places share a cluster when the probability that they are parted is at most this.</source>
<translation>非連結確率がこの値以下の地点を、同じクラスターとします。</translation>
</message>
<message>
<source>Places that tend to stay together</source>
<translation>つながったままでいやすい地点</translation>
</message>
<message>
<source>Places that tend to stay together. Cluster 1 is the largest.</source>
<translation>つながったままでいやすい地点の集まり。クラスター1が最大です。</translation>
</message>
<message>
<source>Plain map</source>
<translation>通常の地図</translation>
</message>
<message>
<source>Plan</source>
<translation>計画</translation>
</message>
<message>
<source>Plans tried</source>
<translation>試した計画</translation>
</message>
<message>
<source>Play again</source>
<translation>もう一度</translation>
</message>
<message>
<source>Play another strategy side by side with this one.</source>
<translation>別の方針を並べて再生します。</translation>
</message>
<message>
<source>Play or pause</source>
<translation>再生・一時停止</translation>
</message>
<message>
<source>Play side by side</source>
<translation>並べて再生</translation>
</message>
<message>
<source>Play the &amp;five-minute drill</source>
<translation>5分間の訓練を始める(&amp;F)</translation>
</message>
<message>
<source>Play the full &amp;Izu drill</source>
<translation>伊豆の本格訓練を始める(&amp;I)</translation>
</message>
<message>
<source>Point at a cell to read it, click to see the pair on the map, and scroll to zoom.</source>
<translation>セルを指すと値を、クリックすると地図にペアを表示します。スクロールで拡大縮小します。</translation>
</message>
<message>
<source>Points or polygons that place the rows of a table with no coordinates.</source>
<translation>座標のない表の各行に位置を与える点またはポリゴン。</translation>
</message>
<message>
<source>Points, lines or a table of bridges, with their Hazus classes.</source>
<translation>Hazus クラス付きの橋梁の点、線、または表。</translation>
</message>
<message>
<source>Population</source>
<translation>人口</translation>
</message>
<message>
<source>Position</source>
<translation>位置</translation>
</message>
<message>
<source>Position on link</source>
<translation>リンク上の位置</translation>
</message>
<message>
<source>Position, eastwards.</source>
<translation>東向きの位置。</translation>
</message>
<message>
<source>Position, northwards.</source>
<translation>北向きの位置。</translation>
</message>
<message>
<source>Positions are schematic.</source>
<translation>位置は模式的です。</translation>
</message>
<message>
<source>Possible problems: {count:,}.</source>
<translation>問題の候補：{count:,}件。</translation>
</message>
<message>
<source>Possible problems: {count:,}. Click one to see the place.</source>
<translation>問題の候補：{count:,}件。クリックすると場所を表示します。</translation>
</message>
<message>
<source>Precision</source>
<translation>精度</translation>
</message>
<message>
<source>Prepare drills</source>
<translation>訓練の準備</translation>
</message>
<message>
<source>Preparing the calculation for this computer (first time only)</source>
<translation>このコンピューター用に計算を準備中（初回のみ）</translation>
</message>
<message>
<source>Preparing the debrief</source>
<translation>講評を準備中</translation>
</message>
<message>
<source>Preparing the drill</source>
<translation>訓練を準備中</translation>
</message>
<message>
<source>Present</source>
<translation>全画面表示</translation>
</message>
<message>
<source>Press Drill on the toolbar to play. Save the project to hand it out.</source>
<translation>ツールバーの「訓練」で開始します。配布するにはプロジェクトを保存してください。</translation>
</message>
<message>
<source>Previous</source>
<translation>前へ</translation>
</message>
<message>
<source>Previous area</source>
<translation>前の領域へ</translation>
</message>
<message>
<source>Previous crew</source>
<translation>前の作業班</translation>
</message>
<message>
<source>Previous event</source>
<translation>前のイベント</translation>
</message>
<message>
<source>Previous site</source>
<translation>前の箇所</translation>
</message>
<message>
<source>Print the whole result as one JSON object.</source>
<translation>結果全体を1つの JSON オブジェクトとして出力します。</translation>
</message>
<message>
<source>Probability</source>
<translation>確率</translation>
</message>
<message>
<source>Probability of each kind of damage on 1 km of road, by JMA intensity</source>
<translation>気象庁震度別の、道路1 kmでの各被害モードの発生確率</translation>
</message>
<message>
<source>Probability of exactly that many regions now.</source>
<translation>現状で地域数がちょうどその数になる確率。</translation>
</message>
<message>
<source>Probability of staying connected</source>
<translation>連結確率</translation>
</message>
<message>
<source>Probability of staying connected to {origin}</source>
<translation>{origin} との連結確率</translation>
</message>
<message>
<source>Probability of staying connected, by the chosen formula. The range is its error band.</source>
<translation>選んだ推定式による連結確率。範囲は誤差幅です。</translation>
</message>
<message>
<source>Probability of staying connected, from sampled earthquakes.</source>
<translation>抽出した地震から求めた連結確率。</translation>
</message>
<message>
<source>Probability of the states that no visit has settled.</source>
<translation>まだ確定していない状態の発生確率。</translation>
</message>
<message>
<source>Probability that a link stays passable.</source>
<translation>リンクが通行可能なままである確率。</translation>
</message>
<message>
<source>Probability that a road still joins the node to the origin.</source>
<translation>ノードと起点が道路でつながっている確率。</translation>
</message>
<message>
<source>Probability that a road still joins the two places.</source>
<translation>2地点が道路でつながっている確率。</translation>
</message>
<message>
<source>Probability that a route is left, but detours and congestion break the limit.</source>
<translation>経路は残るものの、迂回と混雑で基準値を超える確率。</translation>
</message>
<message>
<source>Probability that a trip's pair still works, averaged over all trips.</source>
<translation>ODペアが機能を保つ確率の、全トリップでの平均。</translation>
</message>
<message>
<source>Probability that every node can reach every other.</source>
<translation>すべてのノードが互いに到達可能である確率。</translation>
</message>
<message>
<source>Probability that no facility can be reached from the node.</source>
<translation>ノードからどの施設にも到達できない確率。</translation>
</message>
<message>
<source>Probability that one km of road stays passable.</source>
<translation>道路1 kmが通行可能なままである確率。</translation>
</message>
<message>
<source>Probability that one km stays passable.</source>
<translation>1 kmが通行可能なままである確率。</translation>
</message>
<message>
<source>Probability that some route is left, however slow.</source>
<translation>どれほど遅くても経路が残る確率。</translation>
</message>
<message>
<source>Probability that the link has failed and no other road joins its ends.</source>
<translation>リンクが途絶し、両端を結ぶ他の道路もない確率。</translation>
</message>
<message>
<source>Probability that the link stays passable, from 0 to 1.</source>
<translation>リンクが通行可能なままである確率（0～1）。</translation>
</message>
<message>
<source>Probability that the link stays passable.</source>
<translation>リンクが通行可能なままである確率。</translation>
</message>
<message>
<source>Probability that the pair still works.</source>
<translation>ODペアが機能を保つ確率。</translation>
</message>
<message>
<source>Probability that the shortest route holds.</source>
<translation>最短経路が通れる確率。</translation>
</message>
<message>
<source>Probability that two places stay connected</source>
<translation>2地点の連結確率</translation>
</message>
<message>
<source>Problem</source>
<translation>問題</translation>
</message>
<message>
<source>Problems</source>
<translation>問題点</translation>
</message>
<message>
<source>Project</source>
<translation>プロジェクト</translation>
</message>
<message>
<source>Projects that you save will appear here.</source>
<translation>保存したプロジェクトがここに表示されます。</translation>
</message>
<message>
<source>Properties</source>
<translation>プロパティ</translation>
</message>
<message>
<source>Proven best</source>
<translation>最適性の保証</translation>
</message>
<message>
<source>Put a scan or screenshot of a map behind the network, and draw over it.</source>
<translation>地図のスキャンやスクリーンショットを背景に置き、その上に描きます。</translation>
</message>
<message>
<source>QuakeRoad did not close properly. Your unsaved work on {name} was kept at {time}.</source>
<translation>QuakeRoad は正常に終了しませんでした。{name} の未保存の作業が {time} の時点で残っています。</translation>
</message>
<message>
<source>QuakeRoad is built on these libraries, each under its own licence.</source>
<translation>QuakeRoad は次のライブラリを、それぞれのライセンスのもとで使用しています。</translation>
</message>
<message>
<source>QuakeRoad is not installed at {machine}. Install the same version on every machine of the cluster.</source>
<translation>{machine} に QuakeRoad がインストールされていません。計算クラスターのすべてのマシンに同じバージョンをインストールしてください。</translation>
</message>
<message>
<source>QuakeRoad manual</source>
<translation>QuakeRoad マニュアル（英語）</translation>
</message>
<message>
<source>QuakeRoad project</source>
<translation>QuakeRoad プロジェクト</translation>
</message>
<message>
<source>QuakeRoad projects</source>
<translation>QuakeRoad プロジェクト</translation>
</message>
<message>
<source>Queue back</source>
<translation>逆方向の待ち</translation>
</message>
<message>
<source>Queue forward</source>
<translation>順方向の待ち</translation>
</message>
<message>
<source>Raise safety to</source>
<translation>補強後の安全確率</translation>
</message>
<message>
<source>Raise to a safety of {to:g}, in this order: {links}.</source>
<translation>次の順に安全確率を{to:g}に引き上げます：{links}。</translation>
</message>
<message>
<source>Rank &amp;teams…</source>
<translation>チーム順位(&amp;T)…</translation>
</message>
<message>
<source>Rank by</source>
<translation>順位の基準</translation>
</message>
<message>
<source>Rank teams…</source>
<translation>チーム順位…</translation>
</message>
<message>
<source>Ranking</source>
<translation>順位</translation>
</message>
<message>
<source>Ranking the teams</source>
<translation>チームの順位を計算中</translation>
</message>
<message>
<source>Re&amp;verse direction</source>
<translation>向きを反転(&amp;V)</translation>
</message>
<message>
<source>Reached</source>
<translation>到達確率</translation>
</message>
<message>
<source>Reaches a facility on day</source>
<translation>施設到達日</translation>
</message>
<message>
<source>Read as</source>
<translation>読み込み先</translation>
</message>
<message>
<source>Reading</source>
<translation>読み込み中</translation>
</message>
<message>
<source>Reading the source</source>
<translation>入力を読み込み中</translation>
</message>
<message>
<source>Reading…</source>
<translation>読み込み中…</translation>
</message>
<message>
<source>Real roads</source>
<translation>実際の道路</translation>
</message>
<message>
<source>Recent</source>
<translation>最近使ったもの</translation>
</message>
<message>
<source>Reconnected after</source>
<translation>連結回復日数</translation>
</message>
<message>
<source>Reconnected on day</source>
<translation>連結回復日</translation>
</message>
<message>
<source>Reconnected: {towns}.</source>
<translation>孤立解消：{towns}。</translation>
</message>
<message>
<source>Recover</source>
<translation>復元</translation>
</message>
<message>
<source>Recovering</source>
<translation>復元中</translation>
</message>
<message>
<source>Refresh as I edit</source>
<translation>編集時に自動更新</translation>
</message>
<message>
<source>Region</source>
<translation>地域</translation>
</message>
<message>
<source>Region {number}: {towns}</source>
<translation>地域 {number}：{towns}</translation>
</message>
<message>
<source>Regions</source>
<translation>孤立地域</translation>
</message>
<message>
<source>Regions at first</source>
<translation>当初の孤立地域数</translation>
</message>
<message>
<source>Reinforcements reach {depot}. Crews there now: {count}.</source>
<translation>{depot} に応援が到着。作業班は計{count}班。</translation>
</message>
<message>
<source>Release to merge</source>
<translation>離すと統合</translation>
</message>
<message>
<source>Reliability</source>
<translation>信頼度</translation>
</message>
<message>
<source>Reliability bounds</source>
<translation>信頼度の上下限値</translation>
</message>
<message>
<source>Remove</source>
<translation>削除</translation>
</message>
<message>
<source>Remove &amp;bends</source>
<translation>折れ点を削除(&amp;B)</translation>
</message>
<message>
<source>Remove all bridges</source>
<translation>橋梁をすべて削除</translation>
</message>
<message>
<source>Remove the map picture</source>
<translation>地図画像を削除</translation>
</message>
<message>
<source>Remove the row</source>
<translation>行を削除</translation>
</message>
<message>
<source>Rename the scenario</source>
<translation>シナリオ名の変更</translation>
</message>
<message>
<source>Rename…</source>
<translation>名前を変更…</translation>
</message>
<message>
<source>Repair</source>
<translation>復旧</translation>
</message>
<message>
<source>Repair crews</source>
<translation>作業班数</translation>
</message>
<message>
<source>Repair, least</source>
<translation>復旧（最小）</translation>
</message>
<message>
<source>Repair, most</source>
<translation>復旧（最大）</translation>
</message>
<message>
<source>Repaired on day</source>
<translation>復旧日</translation>
</message>
<message>
<source>Replay</source>
<translation>再生</translation>
</message>
<message>
<source>Replay beside</source>
<translation>並べて再生</translation>
</message>
<message>
<source>Report</source>
<translation>報告書</translation>
</message>
<message>
<source>Restore</source>
<translation>復旧</translation>
</message>
<message>
<source>Restoring</source>
<translation>復旧中</translation>
</message>
<message>
<source>Results will call places by number. To name them, add the municipalities' boundaries as Outlines.</source>
<translation>結果では地点が番号で表示されます。地名を付けるには、市区町村の境界を「輪郭線」に追加してください。</translation>
</message>
<message>
<source>Resume a &amp;saved drill…</source>
<translation>保存済みの訓練を再開(&amp;S)…</translation>
</message>
<message>
<source>Resume a saved drill</source>
<translation>保存済みの訓練を再開</translation>
</message>
<message>
<source>Rewind</source>
<translation>巻き戻す</translation>
</message>
<message>
<source>Rewinds</source>
<translation>巻き戻し</translation>
</message>
<message>
<source>Road classes</source>
<translation>道路種別</translation>
</message>
<message>
<source>Road density</source>
<translation>リンク密度</translation>
</message>
<message>
<source>Road network</source>
<translation>道路網</translation>
</message>
<message>
<source>Road on each km², in a lattice with cells of this size.</source>
<translation>この大きさのセルを持つ格子での、1 km²あたりの道路延長。</translation>
</message>
<message>
<source>Roads</source>
<translation>道路</translation>
</message>
<message>
<source>Roads between nodes; a two-way road is one link.</source>
<translation>ノード間の道路。双方向の道路は1リンクです。</translation>
</message>
<message>
<source>Roads closed: {count:,.0f}</source>
<translation>通行止め：{count:,.0f}本</translation>
</message>
<message>
<source>Route too slow</source>
<translation>経路が遅すぎる</translation>
</message>
<message>
<source>Routes run from the town to the facility and obey one-way links. Roads do not jam.</source>
<translation>経路は都市から施設へ向かい、一方通行に従います。渋滞は考慮しません。</translation>
</message>
<message>
<source>Row {row}, column {column}, cannot be “{value}”: {why}. Nothing was changed.</source>
<translation>{row}行目の列 {column} に「{value}」は使えません：{why}。何も変更していません。</translation>
</message>
<message>
<source>Rows</source>
<translation>行数</translation>
</message>
<message>
<source>Rows: {shown:,} of {total:,}</source>
<translation>{total:,}行中{shown:,}行</translation>
</message>
<message>
<source>Rule</source>
<translation>規則</translation>
</message>
<message>
<source>Run</source>
<translation>実行</translation>
</message>
<message>
<source>Run a study.</source>
<translation>解析を実行します。</translation>
</message>
<message>
<source>Run a study. `quakeroad run SOURCE STUDY --help` lists its settings, which override those in a project.</source>
<translation>解析を実行します。`quakeroad run SOURCE STUDY --help` で設定を一覧できます。指定した設定はプロジェクトの設定より優先されます。</translation>
</message>
<message>
<source>Run on the Dask cluster whose scheduler has this address, such as tcp://HOST:8786.</source>
<translation>スケジューラーがこのアドレス（例：tcp://HOST:8786）にある Dask クラスターで実行します。</translation>
</message>
<message>
<source>Run the clock</source>
<translation>時間を進める</translation>
</message>
<message>
<source>Run the study first.</source>
<translation>先に解析を実行してください。</translation>
</message>
<message>
<source>Run the study whose tab was shown last.</source>
<translation>最後に表示したタブの解析を実行します。</translation>
</message>
<message>
<source>Run this study with the project's saved settings, and include its results. Give it again for more.</source>
<translation>保存された設定でこの解析を実行し、結果を含めます。複数回指定できます。</translation>
</message>
<message>
<source>Running on a cluster needs Dask. Install QuakeRoad with its cluster extra: pip install ".[cluster]"</source>
<translation>計算クラスターでの実行には Dask が必要です。cluster オプション付きで QuakeRoad をインストールしてください：pip install ".[cluster]"</translation>
</message>
<message>
<source>R² of alpha in the fit</source>
<translation>αの当てはめのR²</translation>
</message>
<message>
<source>R² of beta in the fit</source>
<translation>βの当てはめのR²</translation>
</message>
<message>
<source>SVG drawing</source>
<translation>SVG 図</translation>
</message>
<message>
<source>Safety</source>
<translation>安全確率</translation>
</message>
<message>
<source>Safety after</source>
<translation>補強後の安全確率</translation>
</message>
<message>
<source>Safety comes from</source>
<translation>安全確率の根拠</translation>
</message>
<message>
<source>Safety is {value}, from {rule}.</source>
<translation>安全確率は{value}です（根拠：{rule}）。</translation>
</message>
<message>
<source>Safety now</source>
<translation>現在の安全確率</translation>
</message>
<message>
<source>Safety of every link</source>
<translation>全リンクの安全確率</translation>
</message>
<message>
<source>Safety per km</source>
<translation>1 kmの安全確率</translation>
</message>
<message>
<source>Sample</source>
<translation>抽出</translation>
</message>
<message>
<source>Sample a small one</source>
<translation>小さな余震を抽出</translation>
</message>
<message>
<source>Sample an earthquake</source>
<translation>地震を抽出</translation>
</message>
<message>
<source>Sample an earthquake by the seed</source>
<translation>シードで地震を抽出</translation>
</message>
<message>
<source>Sample an earthquake from the hazard, as a new scenario.</source>
<translation>ハザードから地震を抽出し、新しいシナリオにします。</translation>
</message>
<message>
<source>Sample the damage from the hazard by the seed, in place of a scenario.</source>
<translation>シナリオの代わりに、シードを使ってハザードから被害を抽出します。</translation>
</message>
<message>
<source>Sample until every probability is known to within this much, such as 0.005, whatever the trials.</source>
<translation>試行回数によらず、すべての確率がこの幅（0.005など）で求まるまで抽出します。</translation>
</message>
<message>
<source>Sample with a random seed</source>
<translation>ランダムなシードで抽出</translation>
</message>
<message>
<source>Sampled estimate</source>
<translation>抽出による推定値</translation>
</message>
<message>
<source>Sampling</source>
<translation>抽出</translation>
</message>
<message>
<source>Sampling an earthquake</source>
<translation>地震を抽出中</translation>
</message>
<message>
<source>Sampling earthquakes</source>
<translation>地震を抽出中</translation>
</message>
<message>
<source>Save</source>
<translation>保存</translation>
</message>
<message>
<source>Save &amp;as…</source>
<translation>名前を付けて保存(&amp;A)…</translation>
</message>
<message>
<source>Save a copy…</source>
<translation>コピーを保存…</translation>
</message>
<message>
<source>Save as</source>
<translation>名前を付けて保存</translation>
</message>
<message>
<source>Save the drill</source>
<translation>訓練を保存</translation>
</message>
<message>
<source>Save the maps and charts in which format?</source>
<translation>地図とグラフをどの形式で保存しますか？</translation>
</message>
<message>
<source>Save under another name</source>
<translation>別の名前で保存</translation>
</message>
<message>
<source>Saved drills (*.qdrill)</source>
<translation>保存済みの訓練 (*.qdrill)</translation>
</message>
<message>
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<source>Scale</source>
<translation>縮尺</translation>
</message>
<message>
<source>Scale the table until each node sends and receives its own trips.</source>
<translation>各ノードの発生・集中量が合うまで表を補正します。</translation>
</message>
<message>
<source>Scaled by</source>
<translation>補正係数</translation>
</message>
<message>
<source>Scatter</source>
<translation>散布図</translation>
</message>
<message>
<source>Scenario</source>
<translation>シナリオ</translation>
</message>
<message>
<source>Scenarios</source>
<translation>シナリオ</translation>
</message>
<message>
<source>Score: {loss:,.0f} person-days lost</source>
<translation>累計損失：{loss:,.0f}人・日</translation>
</message>
<message>
<source>Score: {loss:,.0f} trip-days lost</source>
<translation>累計損失：{loss:,.0f}トリップ・日</translation>
</message>
<message>
<source>Scores</source>
<translation>成績</translation>
</message>
<message>
<source>Search</source>
<translation>探索</translation>
</message>
<message>
<source>Search effort</source>
<translation>探索量</translation>
</message>
<message>
<source>Search for the best choice, or follow Masuya and Saito's rule, which ties the clusters together.</source>
<translation>最良の選択を探索するか、クラスター同士を結ぶ桝谷・斎藤の規則に従います。</translation>
</message>
<message>
<source>Search the manual</source>
<translation>マニュアルを検索</translation>
</message>
<message>
<source>Searched plan</source>
<translation>探索計画</translation>
</message>
<message>
<source>Searches for better routes so far.</source>
<translation>これまでの経路探索の回数。</translation>
</message>
<message>
<source>See the debrief</source>
<translation>講評を見る</translation>
</message>
<message>
<source>See what an earthquake does to a road network.</source>
<translation>地震が道路網に与える影響を調べます。</translation>
</message>
<message>
<source>Seed</source>
<translation>シード</translation>
</message>
<message>
<source>Seen from {origin}, each km of distance is as risky as {alpha:.3g} km of a single road.</source>
<translation>{origin} から見ると、距離1 kmの危険度は一本道の{alpha:.3g} kmに相当します。</translation>
</message>
<message>
<source>Seen from {origin}, far nodes are no harder to reach than near ones.</source>
<translation>{origin} から見ると、遠いノードも近いノードと同程度に到達できます。</translation>
</message>
<message>
<source>Segment</source>
<translation>セグメント</translation>
</message>
<message>
<source>Select</source>
<translation>選択</translation>
</message>
<message>
<source>Select &amp;all</source>
<translation>すべて選択(&amp;A)</translation>
</message>
<message>
<source>Select all</source>
<translation>すべて選択</translation>
</message>
<message>
<source>Select nodes or links on the map to edit them here.</source>
<translation>地図でノードやリンクを選ぶと、ここで編集できます。</translation>
</message>
<message>
<source>Select the chosen links or sites.</source>
<translation>選定したリンクまたは地点を選択します。</translation>
</message>
<message>
<source>Select two nodes, or click a pair, to see the bounds and curves of that pair.</source>
<translation>ノードを2つ選ぶかペアをクリックすると、そのペアの上下限値と曲線を表示します。</translation>
</message>
<message>
<source>Send</source>
<translation>派遣</translation>
</message>
<message>
<source>Separate parts after the earthquake.</source>
<translation>地震後に分かれた部分の数。</translation>
</message>
<message>
<source>Separate parts that were left out: {count:,}, with {km:,.1f} km of road.</source>
<translation>除外した分離部分：{count:,}個（道路延長{km:,.1f} km）。</translation>
</message>
<message>
<source>Set the scale</source>
<translation>縮尺の設定</translation>
</message>
<message>
<source>Setting</source>
<translation>設定</translation>
</message>
<message>
<source>Settings</source>
<translation>設定</translation>
</message>
<message>
<source>Settings, seeds and version</source>
<translation>設定、シード、バージョン</translation>
</message>
<message>
<source>Several nodes are called {name}. Type the id instead.</source>
<translation>{name} という名前のノードが複数あります。IDを入力してください。</translation>
</message>
<message>
<source>ShakeMap or zones</source>
<translation>ShakeMap やゾーン</translation>
</message>
<message>
<source>ShakeMap: {name}</source>
<translation>ShakeMap：{name}</translation>
</message>
<message>
<source>Shaking</source>
<translation>地震動</translation>
</message>
<message>
<source>Shaking on the JMA scale, such as 5.2, 5+ or 6-. It overrides hazard zones.</source>
<translation>気象庁震度（5.2、5+、6- など）。ハザードゾーンより優先されます。</translation>
</message>
<message>
<source>Shaking on the JMA scale, such as 5.2, 5+ or 6-. Where zones overlap, the highest counts.</source>
<translation>気象庁震度（5.2、5+、6- など）。ゾーンが重なる所では最大の値を使います。</translation>
</message>
<message>
<source>Shape</source>
<translation>形状</translation>
</message>
<message>
<source>Shape (WKT)</source>
<translation>形状（WKT）</translation>
</message>
<message>
<source>Shape: basic</source>
<translation>形状：基本</translation>
</message>
<message>
<source>Shape: radial</source>
<translation>形状：放射</translation>
</message>
<message>
<source>Shape: radial-ring</source>
<translation>形状：放射環状</translation>
</message>
<message>
<source>Shape: ring</source>
<translation>形状：環状</translation>
</message>
<message>
<source>Share of access lost</source>
<translation>アクセス低下率</translation>
</message>
<message>
<source>Share of people's access lost</source>
<translation>人口加重のアクセス低下率</translation>
</message>
<message>
<source>Share that leaves</source>
<translation>域外に出る割合</translation>
</message>
<message>
<source>Share the work of long studies among several computers.</source>
<translation>時間のかかる解析を複数のコンピューターで分担します。</translation>
</message>
<message>
<source>Sheet</source>
<translation>シート</translation>
</message>
<message>
<source>Shortest route</source>
<translation>最短経路</translation>
</message>
<message>
<source>Shortest route alone</source>
<translation>最短経路のみ</translation>
</message>
<message>
<source>Show a good move. Ask again to make it. (H)</source>
<translation>良い手を示します。もう一度押すと実行します。（H）</translation>
</message>
<message>
<source>Show a network's size, and what looks wrong in it.</source>
<translation>道路網の規模と、問題がありそうな点を表示します。</translation>
</message>
<message>
<source>Show the restoration full screen in large type, with editing locked.</source>
<translation>編集をロックし、復旧過程を大きな文字で全画面表示します。</translation>
</message>
<message>
<source>Side by side</source>
<translation>並べて再生</translation>
</message>
<message>
<source>Simplified Chinese</source>
<translation>簡体字中国語</translation>
</message>
<message>
<source>Simulated</source>
<translation>シミュレーション値</translation>
</message>
<message>
<source>Single road</source>
<translation>一本道</translation>
</message>
<message>
<source>Sites</source>
<translation>箇所数</translation>
</message>
<message>
<source>Sites chosen</source>
<translation>選定地点数</translation>
</message>
<message>
<source>Sites in its reach</source>
<translation>到達できる箇所</translation>
</message>
<message>
<source>Sites that nothing can pass.</source>
<translation>まったく通れない箇所。</translation>
</message>
<message>
<source>Sites with work left.</source>
<translation>作業が残っている箇所。</translation>
</message>
<message>
<source>Sites: {sites:,}, of which closed: {closed:,}. Work: {work:,.1f} crew-days.</source>
<translation>被災箇所：{sites:,}（うち通行止め{closed:,}）。作業量：{work:,.1f}班・日。</translation>
</message>
<message>
<source>Size of a new facility</source>
<translation>新施設の規模</translation>
</message>
<message>
<source>Slight</source>
<translation>軽微</translation>
</message>
<message>
<source>Slight and moderate damage leave one lane. Extensive and complete damage close the road.</source>
<translation>軽微・中程度の被害は片側通行、大規模被害・全壊は通行止めになります。</translation>
</message>
<message>
<source>Slope, closed</source>
<translation>斜面・通行止め</translation>
</message>
<message>
<source>Slope, one lane</source>
<translation>斜面・片側通行</translation>
</message>
<message>
<source>Slopes weakened by the first shock have given way.</source>
<translation>本震で緩んだ斜面が崩れました。</translation>
</message>
<message>
<source>Slower</source>
<translation>遅く</translation>
</message>
<message>
<source>Snap to &amp;grid</source>
<translation>グリッドに吸着(&amp;G)</translation>
</message>
<message>
<source>Solving the intact network</source>
<translation>平常時の道路網を計算中</translation>
</message>
<message>
<source>Some curves were thinned to fit a workbook's cell. Their lengths are unchanged.</source>
<translation>ブックのセルに収めるため、一部の曲線を間引きました。長さは変わりません。</translation>
</message>
<message>
<source>Some nodes have no true position, so distances are along the roads.</source>
<translation>実際の位置がないノードがあるため、距離は道路沿いに測ります。</translation>
</message>
<message>
<source>Something went wrong inside QuakeRoad. Your project is unharmed and can be saved.

The details are below, and in {file}.</source>
<translation>QuakeRoad の内部で問題が起きました。プロジェクトは無事で、保存できます。

詳細は下記と {file} にあります。</translation>
</message>
<message>
<source>Space: play or pause   ← →: events   ↑ ↓: speed   C: charts   Esc: leave</source>
<translation>Space：再生・一時停止   ← →：イベント   ↑ ↓：速度   C：グラフ   Esc：終了</translation>
</message>
<message>
<source>Speed</source>
<translation>速度</translation>
</message>
<message>
<source>Split link here</source>
<translation>ここでリンクを分割</translation>
</message>
<message>
<source>Spread</source>
<translation>ばらつき</translation>
</message>
<message>
<source>Squares</source>
<translation>正方形</translation>
</message>
<message>
<source>Stage</source>
<translation>段階</translation>
</message>
<message>
<source>Standard deviation of ln Sa</source>
<translation>ln Sa の標準偏差</translation>
</message>
<message>
<source>Start</source>
<translation>開始</translation>
</message>
<message>
<source>Start from a regular network of squares, rectangles or triangles.</source>
<translation>正方形、長方形、三角形の規則的な道路網から始めます。</translation>
</message>
<message>
<source>Starting</source>
<translation>開始中</translation>
</message>
<message>
<source>States examined</source>
<translation>調べた状態数</translation>
</message>
<message>
<source>States examined: {states:,}</source>
<translation>調べた状態数：{states:,}</translation>
</message>
<message>
<source>States in which traffic stopped short of equilibrium: {count:,}. Pairs close to their limit may be misjudged in them.</source>
<translation>均衡に達しなかった状態：{count:,}件。基準値に近いペアは誤判定の可能性があります。</translation>
</message>
<message>
<source>States solved</source>
<translation>解いた状態数</translation>
</message>
<message>
<source>Stay connected</source>
<translation>連結確率</translation>
</message>
<message>
<source>Stay connected at the distance</source>
<translation>指定距離での連結確率</translation>
</message>
<message>
<source>Step</source>
<translation>段階</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Stop here even if the gap has not been reached.</source>
<translation>ギャップに達しなくても、この回数で終了します。</translation>
</message>
<message>
<source>Stop when drivers could save no more than this share of their time.</source>
<translation>短縮できる時間の割合がこの値以下になれば終了します。</translation>
</message>
<message>
<source>Stop when every pair's reliability is known to within this much.</source>
<translation>全ペアの信頼度がこの幅で求まれば終了します。</translation>
</message>
<message>
<source>Strategies</source>
<translation>復旧方針</translation>
</message>
<message>
<source>Strategies that tie share the win.</source>
<translation>同点の方針は勝ちを等分します。</translation>
</message>
<message>
<source>Strategy</source>
<translation>復旧方針</translation>
</message>
<message>
<source>Strengthen</source>
<translation>補強</translation>
</message>
<message>
<source>Strengthen links for fewer separate regions, fewer people cut off from facilities, more total access (TCPAI), or more access counting each town by its people. Or choose sites for new facilities.</source>
<translation>孤立地域数の削減、施設から孤立する人口の削減、総アクセス（TCPAI）の向上、人口加重アクセスの向上のいずれかを目的にリンクを補強します。新施設の立地も選べます。</translation>
</message>
<message>
<source>Studies now run on the cluster. Processor cores: {cores:,}.</source>
<translation>解析は計算クラスターで実行します。コア数：{cores:,}。</translation>
</message>
<message>
<source>Studies now run on this computer.</source>
<translation>解析はこのコンピューターで実行します。</translation>
</message>
<message>
<source>Study</source>
<translation>解析</translation>
</message>
<message>
<source>Summary</source>
<translation>概要</translation>
</message>
<message>
<source>Surface, closed</source>
<translation>路面・通行止め</translation>
</message>
<message>
<source>Surface, one lane</source>
<translation>路面・片側通行</translation>
</message>
<message>
<source>Surprises</source>
<translation>突発事象</translation>
</message>
<message>
<source>TNTP states no units: lengths were taken as km. You can choose the length unit (--length-unit).</source>
<translation>TNTP には単位がないため、長さを km とみなしました。長さの単位（--length-unit）は選べます。</translation>
</message>
<message>
<source>TNTP states no units: times were taken as minutes. You can choose the time unit (--time-unit).</source>
<translation>TNTP には単位がないため、時間を分とみなしました。時間の単位（--time-unit）は選べます。</translation>
</message>
<message>
<source>Table</source>
<translation>表</translation>
</message>
<message>
<source>Tables</source>
<translation>表</translation>
</message>
<message>
<source>Tables, a GIS file, OpenStreetMap, GraphML, GMNS or TNTP.</source>
<translation>表、GIS ファイル、OpenStreetMap、GraphML、GMNS、TNTP。</translation>
</message>
<message>
<source>Tall rectangles</source>
<translation>縦長の長方形</translation>
</message>
<message>
<source>Team</source>
<translation>チーム</translation>
</message>
<message>
<source>Team or strategy</source>
<translation>チーム・方針</translation>
</message>
<message>
<source>Teams</source>
<translation>チーム</translation>
</message>
<message>
<source>Ten-node network</source>
<translation>10ノードの道路網</translation>
</message>
<message>
<source>Test</source>
<translation>検証</translation>
</message>
<message>
<source>Text</source>
<translation>内容</translation>
</message>
<message>
<source>Text encoding</source>
<translation>文字コード</translation>
</message>
<message>
<source>That segment already has a site.</source>
<translation>そのセグメントにはすでに被災箇所があります。</translation>
</message>
<message>
<source>The &amp;chart or table shown…</source>
<translation>表示中のグラフまたは表(&amp;C)…</translation>
</message>
<message>
<source>The Izu earthquake</source>
<translation>伊豆の地震</translation>
</message>
<message>
<source>The OD table's entry.</source>
<translation>OD表の値。</translation>
</message>
<message>
<source>The OpenStreetMap highway values to keep; each includes its slip roads.</source>
<translation>残す OpenStreetMap の highway の値。それぞれ連絡路を含みます。</translation>
</message>
<message>
<source>The ShakeMap “{name}” was laid over the network.</source>
<translation>ShakeMap「{name}」を道路網に重ねました。</translation>
</message>
<message>
<source>The address of a Dask scheduler that you trust, such as tcp://HOST:8786.
Leave it empty to run studies on this computer.</source>
<translation>信頼できる Dask スケジューラーのアドレス（例：tcp://HOST:8786）。
空欄にすると、このコンピューターで解析を実行します。</translation>
</message>
<message>
<source>The average resident keeps {left} of a normal {intact} opportunities within reach, a loss of {share}.</source>
<translation>住民1人が到達できるサービス機会は平均で平常時の{intact}から{left}になり、{share}低下します。</translation>
</message>
<message>
<source>The band is the 95% interval.</source>
<translation>帯は95%区間です。</translation>
</message>
<message>
<source>The bands are drawn from the first {count:,} earthquakes.</source>
<translation>帯は最初の{count:,}回の地震から描いています。</translation>
</message>
<message>
<source>The basic grid with a hardened ring expressway. For the Access study; the CPAI paper's drawing is lost, so this is our own design.</source>
<translation>基本の格子に、耐震化した環状高速道路を加えたもの。アクセス解析用。CPAI 論文の図が失われているため、独自の設計です。</translation>
</message>
<message>
<source>The basic grid with four hardened expressways from its centre. For the Access study; the CPAI paper's drawing is lost, so this is our own design.</source>
<translation>基本の格子に、中心から延びる4本の耐震化高速道路を加えたもの。アクセス解析用。CPAI 論文の図が失われているため、独自の設計です。</translation>
</message>
<message>
<source>The basic grid with hardened radial and ring expressways. For the Access study; the CPAI paper's drawing is lost, so this is our own design.</source>
<translation>基本の格子に、耐震化した放射・環状高速道路を加えたもの。アクセス解析用。CPAI 論文の図が失われているため、独自の設計です。</translation>
</message>
<message>
<source>The best sites for a new facility</source>
<translation>新施設に最適な地点</translation>
</message>
<message>
<source>The better move</source>
<translation>より良い手</translation>
</message>
<message>
<source>The block is taller than the table from this cell on. Nothing was changed.</source>
<translation>貼り付ける範囲が表の下端を超えます。何も変更していません。</translation>
</message>
<message>
<source>The block is wider than the table from this cell on. Nothing was changed.</source>
<translation>貼り付ける範囲が表の右端を超えます。何も変更していません。</translation>
</message>
<message>
<source>The bridges have no effect until there is shaking: add a ShakeMap or intensity zones.</source>
<translation>地震動がないと橋梁は影響しません。ShakeMap か震度ゾーンを追加してください。</translation>
</message>
<message>
<source>The chance of being parted at which clusters are cut.</source>
<translation>クラスターを切り分ける非連結確率。</translation>
</message>
<message>
<source>The chosen links are ticked. They need not be the top few, since two links may do the same job.</source>
<translation>選定リンクには印が付きます。2本の効果が重なることがあるため、上位とは限りません。</translation>
</message>
<message>
<source>The chosen sites are ticked.</source>
<translation>選定地点には印が付きます。</translation>
</message>
<message>
<source>The clipboard</source>
<translation>クリップボード</translation>
</message>
<message>
<source>The clipboard holds no cells to paste.</source>
<translation>クリップボードに貼り付けるセルがありません。</translation>
</message>
<message>
<source>The closure at {site} is cleared.</source>
<translation>{site} の啓開が完了。</translation>
</message>
<message>
<source>The cluster at {address} has no workers. Start some with: dask worker {address}</source>
<translation>{address} の計算クラスターにワーカーがありません。次のコマンドで起動してください：dask worker {address}</translation>
</message>
<message>
<source>The column to read a field from, such as links.safety=P. With no heading, the field is not read.</source>
<translation>項目を読む列（例：links.safety=P）。見出しを省くと、その項目は読みません。</translation>
</message>
<message>
<source>The connection to the cluster at {address} was lost. Check its scheduler, and run again.</source>
<translation>{address} の計算クラスターとの接続が切れました。スケジューラーを確認して再実行してください。</translation>
</message>
<message>
<source>The coordinate system {name} is not known. Give a code such as EPSG:4326.</source>
<translation>座標系 {name} は不明です。EPSG:4326 のようなコードを指定してください。</translation>
</message>
<message>
<source>The coordinates in {file} were taken as longitude and latitude. If they are not, choose the coordinate system (--crs), or none.</source>
<translation>{file} の座標を経度・緯度とみなしました。違う場合は座標系（--crs）か none を選んでください。</translation>
</message>
<message>
<source>The coordinates in {file} were taken as {unit}. If they are not, choose the length unit (--length-unit) or the coordinate system (--crs).</source>
<translation>{file} の座標の単位を {unit} とみなしました。違う場合は長さの単位（--length-unit）か座標系（--crs）を選んでください。</translation>
</message>
<message>
<source>The coordinates suggest that the lengths are in {unit}.</source>
<translation>座標から見て、長さの単位は {unit} のようです。</translation>
</message>
<message>
<source>The crew's number.</source>
<translation>作業班の番号。</translation>
</message>
<message>
<source>The crews are at work…</source>
<translation>作業中…</translation>
</message>
<message>
<source>The crews are well placed. Run the clock.</source>
<translation>作業班の配置は良好です。時間を進めてください。</translation>
</message>
<message>
<source>The crews never reconnect the network, so the strategies cannot be ranked.</source>
<translation>連結が回復しないため、方針に順位を付けられません。</translation>
</message>
<message>
<source>The damage at {site} is repaired.</source>
<translation>{site} の復旧が完了。</translation>
</message>
<message>
<source>The damage cuts no town off.</source>
<translation>この被害で孤立する都市はありません。</translation>
</message>
<message>
<source>The damage is that of “{name}”. One earthquake proves little: Compare tries many.</source>
<translation>被害は「{name}」のものです。1回の地震では判断できません。「比較」で多数を試せます。</translation>
</message>
<message>
<source>The damage is that of “{scenario}”.</source>
<translation>被害は「{scenario}」のものです。</translation>
</message>
<message>
<source>The damage table must start at intensity 0, and its intensities must rise.</source>
<translation>被害表は震度0から始め、震度の昇順にしてください。</translation>
</message>
<message>
<source>The damaged link.</source>
<translation>被災したリンク。</translation>
</message>
<message>
<source>The dashed lines show the other crews' moves.</source>
<translation>ほかの班の動きは破線で示します。</translation>
</message>
<message>
<source>The decay of {decay:g} was not used, because “Access halves every” is set.</source>
<translation>「アクセスの半減距離」が設定されているため、減衰{decay:g}は使いませんでした。</translation>
</message>
<message>
<source>The decisions that cost most</source>
<translation>損失の大きかった判断</translation>
</message>
<message>
<source>The default rates are those of a study of Izu in 1978, which then scaled its table to counted traffic.</source>
<translation>既定の原単位は1978年の伊豆を対象とした研究のものです。その研究では、さらに観測交通量に合わせて表を補正しています。</translation>
</message>
<message>
<source>The dendrograms cover {places:,} of the {nodes:,} nodes.</source>
<translation>樹形図の対象は、{nodes:,}ノード中{places:,}ノードです。</translation>
</message>
<message>
<source>The density, columns or shape that you gave replace the measured ones.</source>
<translation>指定した密度・列数・形状を、計測値の代わりに使います。</translation>
</message>
<message>
<source>The depot at {node} has more than one number of crews for day {day:g}. The last is used.</source>
<translation>{node} の復旧拠点には{day:g}日の作業班数が複数あります。最後の値を使います。</translation>
</message>
<message>
<source>The difference, scaled to the size of the flow. Below 5 is a good fit.</source>
<translation>交通量の大きさで基準化した差。5未満なら良好です。</translation>
</message>
<message>
<source>The distance cannot be “{value}”: {why}.</source>
<translation>距離に「{value}」は使えません：{why}。</translation>
</message>
<message>
<source>The drill is over.</source>
<translation>訓練は終了しました。</translation>
</message>
<message>
<source>The drill “{drill}” uses this scenario. Change or delete the drill first.</source>
<translation>訓練「{drill}」がこのシナリオを使っています。先に訓練を変更するか削除してください。</translation>
</message>
<message>
<source>The drill “{name}” has moves that are not saved.</source>
<translation>訓練「{name}」に未保存の手があります。</translation>
</message>
<message>
<source>The drill “{name}” has nothing to do: its scenario has no damage that a crew can reach.</source>
<translation>訓練「{name}」には作業がありません。シナリオに作業班が到達できる被害がありません。</translation>
</message>
<message>
<source>The earthquake assumed</source>
<translation>想定する地震</translation>
</message>
<message>
<source>The earthquake strikes. Damage shows only where crews can reach it.</source>
<translation>地震発生。被害は作業班が到達できる範囲だけ表示されます。</translation>
</message>
<message>
<source>The estimate for two places at the distance you gave. The range is its error band.</source>
<translation>指定した距離にある2地点の推定値。範囲は誤差幅です。</translation>
</message>
<message>
<source>The estimate in the improved form.</source>
<translation>改良式による推定値。</translation>
</message>
<message>
<source>The estimate in the paper's form.</source>
<translation>論文の式による推定値。</translation>
</message>
<message>
<source>The estimate is poor on these roads. Use the simulated values.</source>
<translation>この道路網では推定精度が低いため、シミュレーション値を使ってください。</translation>
</message>
<message>
<source>The estimate needs a safety above 0 and below 1, but it is {value:g}.</source>
<translation>推定には0より大きく1未満の安全確率が必要ですが、値は{value:g}です。</translation>
</message>
<message>
<source>The estimate settles as more earthquakes are sampled</source>
<translation>抽出する地震が増えるにつれて推定値は安定します</translation>
</message>
<message>
<source>The exact method tries every pattern of failures, so it suits networks of up to about 25 links.</source>
<translation>厳密法はすべての途絶パターンを調べるため、リンク25本程度までの道路網に適します。</translation>
</message>
<message>
<source>The facilities were added to those that the nodes already had.</source>
<translation>施設は、ノードの既存の施設に加算しました。</translation>
</message>
<message>
<source>The factor by which calibration changed the node's trips.</source>
<translation>補正でノードのトリップ数に掛けた係数。</translation>
</message>
<message>
<source>The fall in the mean number of people cut off.</source>
<translation>平均孤立人口の減少量。</translation>
</message>
<message>
<source>The fall in the mean number of regions.</source>
<translation>平均孤立地域数の減少量。</translation>
</message>
<message>
<source>The figure beside a closure is the days of work left for one crew.</source>
<translation>通行止めの横の数字は、1班で作業した場合の残り日数です。</translation>
</message>
<message>
<source>The figures are exact: they cover every possible pattern of closures.</source>
<translation>数値は厳密で、すべての通行止めパターンを含みます。</translation>
</message>
<message>
<source>The figures are exact: they cover every possible pattern of failures.</source>
<translation>数値は厳密で、すべての途絶パターンを含みます。</translation>
</message>
<message>
<source>The figures come from {trials:,} sampled earthquakes. Ranges are 95% intervals.</source>
<translation>数値は{trials:,}回の抽出地震によるものです。範囲は95%区間です。</translation>
</message>
<message>
<source>The file holds several versions of its ways, so it may include deleted roads.</source>
<translation>ファイルにウェイの複数の版があるため、削除済みの道路が含まれている可能性があります。</translation>
</message>
<message>
<source>The file or folder to write.</source>
<translation>書き出すファイルまたはフォルダー。</translation>
</message>
<message>
<source>The file to write.</source>
<translation>書き出すファイル。</translation>
</message>
<message>
<source>The film could not be written: {why}</source>
<translation>動画を書き出せませんでした：{why}</translation>
</message>
<message>
<source>The film to write.</source>
<translation>書き出す動画。</translation>
</message>
<message>
<source>The first figures are Fujimoto and Midorikawa's (2005), and hold from intensity 4 up.</source>
<translation>初期値は藤本・翠川（2005）によるもので、震度4以上で有効です。</translation>
</message>
<message>
<source>The first figures come from the mountain roads of Izu in 1978. Put in your own if you can.</source>
<translation>初期値は1978年の伊豆の山間道路のものです。できれば独自の値を入力してください。</translation>
</message>
<message>
<source>The first of these that applies gives a link its safety:
1. A hardened link never fails.
2. A safety set for one run.
3. The link's own value.
4. The hazard along the link.
5. The rule above.</source>
<translation>次のうち最初に当てはまるもので安全確率が決まります：
1. 耐震化リンクは途絶しない。
2. 今回の実行だけの安全確率。
3. リンク固有の値。
4. リンク沿いのハザード。
5. 上の規則。</translation>
</message>
<message>
<source>The first so many of the plan.</source>
<translation>計画の先頭からの件数。</translation>
</message>
<message>
<source>The first {shown} of {total:,} nodes with people, by “{by}”.</source>
<translation>人口のある{total:,}ノードのうち、「{by}」の順で最初の{shown}件。</translation>
</message>
<message>
<source>The first {shown} of {total:,} rows, by “{by}”.</source>
<translation>「{by}」順で、{total:,}行中の先頭{shown}行。</translation>
</message>
<message>
<source>The flow with the links closed, less that on the intact network.</source>
<translation>通行止め時の交通量から平常時の交通量を引いた値。</translation>
</message>
<message>
<source>The flows in {file} became the links' counted traffic.</source>
<translation>{file} の交通量を、リンクの観測交通量としました。</translation>
</message>
<message>
<source>The flows settle into equilibrium</source>
<translation>交通量の均衡への収束</translation>
</message>
<message>
<source>The folder {folder} could not be made: {why}.</source>
<translation>フォルダー {folder} を作成できませんでした：{why}。</translation>
</message>
<message>
<source>The formula was fitted on {low} to {high} columns. At {columns:g} it uses the nearest of those, and its error is not known.</source>
<translation>推定式の適用範囲は{low}～{high}列です。{columns:g}列では最も近い列数を使い、誤差は不明です。</translation>
</message>
<message>
<source>The gain if chosen alone, over the cost.</source>
<translation>単独で選んだ場合の改善量を費用で割った値。</translation>
</message>
<message>
<source>The gains are exact: they cover every possible pattern of failures.</source>
<translation>改善量は厳密で、すべての途絶パターンを含みます。</translation>
</message>
<message>
<source>The gap between the lines is what detours and congestion cost.</source>
<translation>線の間の差が、迂回と混雑による損失です。</translation>
</message>
<message>
<source>The gap or, where it is larger, the error in demand or in capacity.</source>
<translation>ギャップ。需要または容量の誤差の方が大きければその値。</translation>
</message>
<message>
<source>The gravest are labelled.</source>
<translation>特に深刻な箇所に名前を示します。</translation>
</message>
<message>
<source>The hazard covers none of the network, so it has no effect. Check where each lies.</source>
<translation>ハザードが道路網と重なっておらず、影響しません。それぞれの位置を確認してください。</translation>
</message>
<message>
<source>The hazard does not cover {count:,} of {total:,} links. They keep their own safety or the project's rule, and sampled damage leaves them whole.</source>
<translation>{total:,}本中{count:,}本のリンクはハザードの範囲外です。固有の安全確率かプロジェクトの規則に従い、被害の抽出では無被害となります。</translation>
</message>
<message>
<source>The hazard is too weak to close a road. Place the aftershock's damage with the Damage tool.</source>
<translation>ハザードが弱く、通行止めが発生しません。余震の被害は被害ツールで配置してください。</translation>
</message>
<message>
<source>The height is 9/16 of it.</source>
<translation>高さは幅の9/16です。</translation>
</message>
<message>
<source>The higher two branches meet, the likelier an earthquake parts them.</source>
<translation>枝が高い位置で合流するほど、地震で分断されやすくなります。</translation>
</message>
<message>
<source>The higher two branches meet, the likelier an earthquake parts them. The line cuts the clusters.</source>
<translation>枝が高い位置で合流するほど、地震で分断されやすくなります。線でクラスターを切り分けます。</translation>
</message>
<message>
<source>The id {id} would be used twice. Nothing was changed.</source>
<translation>ID {id} が重複します。何も変更していません。</translation>
</message>
<message>
<source>The improved form's score.</source>
<translation>改良式の成績。</translation>
</message>
<message>
<source>The largest share by which a full road misses its capacity.</source>
<translation>飽和した道路の交通量と容量のずれの最大割合。</translation>
</message>
<message>
<source>The largest share by which a pair's trips miss the demand function.</source>
<translation>ペアのトリップ数と需要関数のずれの最大割合。</translation>
</message>
<message>
<source>The last segment of link {id} is {count}.</source>
<translation>リンク {id} の最後のセグメントは{count}です。</translation>
</message>
<message>
<source>The last site is repaired on day {day:.1f}.</source>
<translation>最後の被災箇所は{day:.1f}日に復旧します。</translation>
</message>
<message>
<source>The lattice family that the cells are most like.</source>
<translation>セルが最も近い格子の種類。</translation>
</message>
<message>
<source>The lattice's nodes are numbered row by row, from 1 at the corner.</source>
<translation>格子のノードは、角を1として行ごとに番号を付けています。</translation>
</message>
<message>
<source>The layer or sheet to read, in a file with several.</source>
<translation>複数ある場合に読むレイヤーまたはシート。</translation>
</message>
<message>
<source>The layer {name} was read. The others are {names} (--layer).</source>
<translation>レイヤー {name} を読みました。他に {names} があります（--layer）。</translation>
</message>
<message>
<source>The least reliable pair is {pair}, at {chance}.</source>
<translation>信頼度が最も低いペアは {pair} で、{chance}です。</translation>
</message>
<message>
<source>The length of the part with most road.</source>
<translation>道路が最も多い部分の延長。</translation>
</message>
<message>
<source>The lengths in {file} are about {ratio:,.4g} times the distances between the coordinates. Check the length unit (--length-unit).</source>
<translation>{file} の長さは、座標間の距離の約{ratio:,.4g}倍です。長さの単位（--length-unit）を確認してください。</translation>
</message>
<message>
<source>The line cuts both at the same height.</source>
<translation>線は両方を同じ高さで切ります。</translation>
</message>
<message>
<source>The lines were joined as their columns {start} and {end} say.</source>
<translation>線は列 {start} と {end} に従って接続しました。</translation>
</message>
<message>
<source>The link most likely to fail and leave its ends apart is {link}, at {chance}.</source>
<translation>途絶して両端を分断する確率が最も高いリンクは {link} で、{chance}です。</translation>
</message>
<message>
<source>The link that the bridge carries.</source>
<translation>橋梁があるリンク。</translation>
</message>
<message>
<source>The link's id.</source>
<translation>リンクのID。</translation>
</message>
<message>
<source>The link's place in the order.</source>
<translation>順序の中でのリンクの位置。</translation>
</message>
<message>
<source>The links closed for this run ({count:,}) stay closed, and no crew works there.</source>
<translation>今回通行止めとしたリンク（{count:,}本）は通行止めのままで、作業も行いません。</translation>
</message>
<message>
<source>The links nearest to their capacity, or furthest over it</source>
<translation>混雑度の高いリンク</translation>
</message>
<message>
<source>The links that gain most by themselves</source>
<translation>単独での改善量が大きいリンク</translation>
</message>
<message>
<source>The links that take the diverted traffic</source>
<translation>迂回交通を受け持つリンク</translation>
</message>
<message>
<source>The longest trips</source>
<translation>所要時間の長いトリップ</translation>
</message>
<message>
<source>The lost trips that equal one more hour of mean time, in the equivalent loss.</source>
<translation>等価損失で、平均走行時間1時間の増加に相当する損失トリップ数。</translation>
</message>
<message>
<source>The map shows a result that is out of date. Run its study again, or choose the plain map.</source>
<translation>地図の結果が古くなっています。解析を再実行するか、通常の地図を選んでください。</translation>
</message>
<message>
<source>The mean driving time of the trips made.</source>
<translation>実行トリップの平均走行時間。</translation>
</message>
<message>
<source>The mean number of closures on each km of road. It replaces the damage table's.</source>
<translation>道路1 kmあたりの平均通行止め箇所数。被害表の値の代わりに使います。</translation>
</message>
<message>
<source>The mean number of closures on one km.</source>
<translation>1 kmあたりの平均通行止め箇所数。</translation>
</message>
<message>
<source>The mean number of people cut off then falls from {before} to {after}.</source>
<translation>平均孤立人口は{before}から{after}に減ります。</translation>
</message>
<message>
<source>The mean number of separate regions then falls from {before} to {after}.</source>
<translation>平均孤立地域数は{before}から{after}に減ります。</translation>
</message>
<message>
<source>The mean time that a vehicle takes over one link.</source>
<translation>車両1台がリンク1本にかける平均時間。</translation>
</message>
<message>
<source>The medians of {name} must not fall from one state to the next.</source>
<translation>{name} の中央値は、被害状態が進むにつれて下がってはいけません。</translation>
</message>
<message>
<source>The methods come from five Japanese papers. Any mistakes in this program are its own.</source>
<translation>手法は日本の5編の論文に基づきます。このプログラムの誤りは、論文によるものではありません。</translation>
</message>
<message>
<source>The minutes that drivers would spend to save one km.</source>
<translation>1 km短縮するために費やしてよい時間（分）。</translation>
</message>
<message>
<source>The minutes that drivers would spend to save one unit of toll.</source>
<translation>料金1単位を節約するために費やしてよい時間（分）。</translation>
</message>
<message>
<source>The most links or sites to choose. A search with no budget chooses 5.</source>
<translation>選ぶリンクまたは地点の上限。予算なしの探索では5つ選びます。</translation>
</message>
<message>
<source>The most loaded link is {link}, at {load:.0%} of its capacity. Links at or over capacity: {full:,}.</source>
<translation>最も混雑するリンクは {link} で、容量の{load:.0%}です。容量以上のリンク：{full:,}本。</translation>
</message>
<message>
<source>The most to spend. A link costs its length in km unless you give it a cost.</source>
<translation>支出の上限。費用を指定しないリンクは、長さ（km）を費用とします。</translation>
</message>
<message>
<source>The name of the damage scenario to restore.</source>
<translation>復旧する被害シナリオの名前。</translation>
</message>
<message>
<source>The name of the measure, as in the timeline.</source>
<translation>時系列表と同じ指標名。</translation>
</message>
<message>
<source>The network</source>
<translation>道路網</translation>
</message>
<message>
<source>The network breaks into {zones:.0f} regions and is never whole again.</source>
<translation>道路網は{zones:.0f}個の地域に分断され、連結は回復しません。</translation>
</message>
<message>
<source>The network breaks into {zones:.0f} regions and is whole again on day {day:.1f}. Last to rejoin: {names}.</source>
<translation>道路網は{zones:.0f}個の地域に分断され、{day:.1f}日に連結が回復します。最後につながるのは {names} です。</translation>
</message>
<message>
<source>The network has no coordinates, so {file} cannot be laid over it.</source>
<translation>道路網に座標がないため、{file} を重ねられません。</translation>
</message>
<message>
<source>The network has no links yet.</source>
<translation>道路網にリンクがまだありません。</translation>
</message>
<message>
<source>The network has no links yet. Drag from one node to another to draw one.</source>
<translation>道路網にリンクがまだありません。ノードからノードへドラッグして描いてください。</translation>
</message>
<message>
<source>The network has no place on the Earth, so {file} cannot be laid over it. Import the network with its coordinate system (--crs).</source>
<translation>道路網に地理座標がないため、{file} を重ねられません。座標系（--crs）を指定して道路網をインポートしてください。</translation>
</message>
<message>
<source>The network was traced from this picture: scale it too</source>
<translation>この画像からなぞった道路網も一緒に拡大縮小する</translation>
</message>
<message>
<source>The node from which alpha and beta are fitted; at first, the one with most people.</source>
<translation>αとβの当てはめに使うノード。既定では人口最大のノード。</translation>
</message>
<message>
<source>The node it ends at.</source>
<translation>終点のノード。</translation>
</message>
<message>
<source>The node it starts at.</source>
<translation>始点のノード。</translation>
</message>
<message>
<source>The node's id.</source>
<translation>ノードのID。</translation>
</message>
<message>
<source>The node's name, or else its id.</source>
<translation>ノードの名前（なければID）。</translation>
</message>
<message>
<source>The nodes at which most trips start</source>
<translation>発生トリップの多いノード</translation>
</message>
<message>
<source>The nodes between which corridors are measured.</source>
<translation>回廊を計測する対象のノード。</translation>
</message>
<message>
<source>The nodes that the pair table and the dendrogram cover.</source>
<translation>ペアの表と樹形図の対象とするノード。</translation>
</message>
<message>
<source>The nodes' earlier populations were replaced.</source>
<translation>ノードの以前の人口を置き換えました。</translation>
</message>
<message>
<source>The nodes' trips were then scaled so that equilibrium flows fit the counts.</source>
<translation>その後、均衡交通量が観測値に合うよう各ノードのトリップ数を補正しました。</translation>
</message>
<message>
<source>The number at that time.</source>
<translation>その時点の数。</translation>
</message>
<message>
<source>The number of equal parts in which traffic is loaded.</source>
<translation>交通量を何等分して配分するか。</translation>
</message>
<message>
<source>The one with the least mean loss.</source>
<translation>平均損失が最小の方針。</translation>
</message>
<message>
<source>The order in which groups of places join.</source>
<translation>地点のグループが結合する順序。</translation>
</message>
<message>
<source>The other node of the pair.</source>
<translation>ペアのもう一方のノード。</translation>
</message>
<message>
<source>The pairs least likely to work</source>
<translation>機能する確率が低いODペア</translation>
</message>
<message>
<source>The paper that proposes CPAI, an index of access to medical facilities when roads may be cut. Our copy lacks its title and authors.</source>
<translation>道路の途絶リスクを考慮した医療施設へのアクセス指標 CPAI を提案した論文。参照した写しには題目と著者がありません。</translation>
</message>
<message>
<source>The paper's form is simpler, but less accurate.</source>
<translation>論文の式は簡単ですが、精度は劣ります。</translation>
</message>
<message>
<source>The paper's lower bound. It is no proof, because closing a road can help a pair.</source>
<translation>論文の下限値。通行止めで改善するペアもあるため、保証にはなりません。</translation>
</message>
<message>
<source>The part of the route that has no way round.</source>
<translation>経路のうち迂回路のない部分。</translation>
</message>
<message>
<source>The plan carried out in order. Where the line flattens, more money buys little.</source>
<translation>計画を順に実施した場合です。線が平らな所では、予算を増やしても効果は小さくなります。</translation>
</message>
<message>
<source>The prefecture sends two crews.</source>
<translation>県から2班の応援が来ます。</translation>
</message>
<message>
<source>The probability that a km of road stays passable.</source>
<translation>道路1 kmが通行可能なままである確率。</translation>
</message>
<message>
<source>The probability that a km of road stays passable. The estimate takes all roads alike.</source>
<translation>道路1 kmの通行可能確率。推定ではすべての道路を同じとみなします。</translation>
</message>
<message>
<source>The project has changed since this result. Press Run to bring it up to date.</source>
<translation>この結果の後でプロジェクトが変更されました。「実行」で更新してください。</translation>
</message>
<message>
<source>The project has changes that are not saved.</source>
<translation>プロジェクトに未保存の変更があります。</translation>
</message>
<message>
<source>The project has no coordinate system, so a GIS cannot place it on the Earth.</source>
<translation>座標系がないため、GIS で地球上に配置できません。</translation>
</message>
<message>
<source>The project has no depots, so there are no crews. Add a depot to the Depots table (or to depots.csv) with its node and its number of crews.</source>
<translation>復旧拠点がないため、作業班がいません。復旧拠点の表（または depots.csv）に、ノードと作業班数を追加してください。</translation>
</message>
<message>
<source>The project has no facilities, so people count as cut off when parted from the largest town.</source>
<translation>施設がないため、最大の都市から分断された人を孤立とみなします。</translation>
</message>
<message>
<source>The project has no hazard to sample from, so its own scenarios ({count:,}) are used, with no intervals. Give links an intensity to sample earthquakes.</source>
<translation>抽出に使うハザードがないため、プロジェクトのシナリオ（{count:,}件）を使い、区間は示しません。地震を抽出するにはリンクに震度を与えてください。</translation>
</message>
<message>
<source>The project has no links yet, so this is for a sample lattice. Draw or import roads to judge your own.</source>
<translation>プロジェクトにはまだリンクがないため、見本の格子についての結果です。道路を描くか読み込むと、その道路網を評価できます。</translation>
</message>
<message>
<source>The project has no links yet. Draw or import some, or choose a lattice as the roads.</source>
<translation>リンクがまだありません。描くかインポートするか、道路として格子を選んでください。</translation>
</message>
<message>
<source>The project has no nodes yet. Draw a network, or import one, and run again.</source>
<translation>ノードがまだありません。道路網を描くかインポートして、再実行してください。</translation>
</message>
<message>
<source>The project has no trips between nodes. In the OD table, type or paste them, or make them from population. On the command line, add a demand.csv or use quakeroad demand.</source>
<translation>ノード間のトリップがありません。OD表に入力・貼り付けするか、人口から作成してください。コマンドラインでは demand.csv を追加するか、quakeroad demand を使います。</translation>
</message>
<message>
<source>The project has no trips, so none can be lost and strategies 3 to 5 have no traffic to go by. Make or import an OD table.</source>
<translation>トリップがないため損失は生じず、方針3～5が基準とする交通量もありません。OD表を作成するかインポートしてください。</translation>
</message>
<message>
<source>The project to write.</source>
<translation>書き出すプロジェクト。</translation>
</message>
<message>
<source>The project's earlier hazard zones were replaced.</source>
<translation>以前のハザードゾーンを置き換えました。</translation>
</message>
<message>
<source>The project's present table has {trips} trips an hour.</source>
<translation>プロジェクトの現在の表は毎時{trips}トリップです。</translation>
</message>
<message>
<source>The project's title in reports.</source>
<translation>報告書でのプロジェクトの表題。</translation>
</message>
<message>
<source>The reliability is proven to be at least this.</source>
<translation>信頼度がこの値以上であることは保証されます。</translation>
</message>
<message>
<source>The reliability is proven to be at most this.</source>
<translation>信頼度がこの値以下であることは保証されます。</translation>
</message>
<message>
<source>The reliability is proven to lie between the bounds.</source>
<translation>信頼度が上下限値の間にあることは保証されます。</translation>
</message>
<message>
<source>The reliability is proven to lie between the bounds. The band is the estimate's 95% interval.</source>
<translation>信頼度が上下限値の間にあることは保証されます。帯は推定値の95%区間です。</translation>
</message>
<message>
<source>The rise in people's total access, in people × opportunities.</source>
<translation>人口加重の総アクセスの増加量（人×機会）。</translation>
</message>
<message>
<source>The rise in total access.</source>
<translation>総アクセスの増加量。</translation>
</message>
<message>
<source>The risk at any distance, chiefly near the two ends, as a length of single road.</source>
<translation>距離によらない危険度（主に両端付近）を、一本道の長さで表した値。</translation>
</message>
<message>
<source>The road's name or number.</source>
<translation>道路の名前または番号。</translation>
</message>
<message>
<source>The roads are a lattice, not the project's: {length} by {columns} cells ({shape}) at {density:g} km/km².</source>
<translation>道路はプロジェクトのものではなく、{length}×{columns}セル（{shape}）、{density:g} km/km²の格子です。</translation>
</message>
<message>
<source>The roads cannot carry this table: {trips} trips an hour leave {node}, whose roads take {capacity}. Check the capacities or, as many trips stay within a town, lower “Share that leaves” to {share:.2g} or less.</source>
<translation>この表の交通量は道路の容量を超えます。{node} から毎時{trips}トリップが出ますが、道路の容量は{capacity}です。交通容量を確認するか、都市内で完結するトリップも多いため「域外に出る割合」を{share:.2g}以下に下げてください。</translation>
</message>
<message>
<source>The roads of Izu under a repeat of the 1978 earthquake, with towns, traffic, hospitals and repair crews. A reconstruction of the case of Yamada, Noda and Igarashi, for learning and not for planning.</source>
<translation>1978年の地震の再来を想定した伊豆の道路網で、都市、交通、病院、作業班を含みます。山田・野田・五十嵐の事例の再構成で、学習用です。計画には使えません。</translation>
</message>
<message>
<source>The root mean square of assigned less counted flow, as a share of the mean count.</source>
<translation>配分交通量と観測交通量の差の二乗平均平方根を、平均観測値で割った値。</translation>
</message>
<message>
<source>The rows of a grid of shaking must all be as long as each other.</source>
<translation>地震動グリッドの行は、すべて同じ長さにしてください。</translation>
</message>
<message>
<source>The rule chose links that are already that safe, and stay as they are: {links}.</source>
<translation>規則が選んだ次のリンクは、すでにその安全確率に達しているため変更しません：{links}。</translation>
</message>
<message>
<source>The rule that gave the safety.</source>
<translation>安全確率を決めた規則。</translation>
</message>
<message>
<source>The rule ties together the clusters cut at {threshold}. The search may find a better choice.</source>
<translation>この規則は、{threshold}で切ったクラスター同士を結びます。探索ならより良い選択が見つかる場合があります。</translation>
</message>
<message>
<source>The run ended with errors of up to {error}, above the {tolerance} asked for. The bounds still hold.</source>
<translation>誤差は最大{error}で、指定の{tolerance}を超えたまま終了しました。上下限値は有効です。</translation>
</message>
<message>
<source>The safety of a strengthened link. At 1 it is hardened and never fails.</source>
<translation>補強したリンクの安全確率。1なら耐震化され、途絶しません。</translation>
</message>
<message>
<source>The same batch stopped several workers of the cluster in turn. They may need more memory.</source>
<translation>同じバッチで複数のワーカーが続けて停止しました。メモリ不足の可能性があります。</translation>
</message>
<message>
<source>The same error happened again. Save your work and restart QuakeRoad.</source>
<translation>同じエラーが再発しました。作業を保存して QuakeRoad を再起動してください。</translation>
</message>
<message>
<source>The same error if only the shortest route counted.</source>
<translation>最短経路だけを考えた場合の同じ誤差。</translation>
</message>
<message>
<source>The same once strengthened.</source>
<translation>補強した後の値。</translation>
</message>
<message>
<source>The same seed samples the same earthquake.</source>
<translation>同じシードからは同じ地震が抽出されます。</translation>
</message>
<message>
<source>The same seed samples the same earthquakes.</source>
<translation>同じシードからは同じ地震が抽出されます。</translation>
</message>
<message>
<source>The same sum with every link open.</source>
<translation>全リンクが通れる場合の合計。</translation>
</message>
<message>
<source>The same with the chosen links strengthened.</source>
<translation>選定リンクを補強した場合の値。</translation>
</message>
<message>
<source>The scenario “{name}” is no longer in the project. Choose another.</source>
<translation>シナリオ「{name}」はもうプロジェクトにありません。別のものを選んでください。</translation>
</message>
<message>
<source>The score if only the shortest route counted.</source>
<translation>最短経路だけを考えた場合の成績。</translation>
</message>
<message>
<source>The score of the paper's form.</source>
<translation>論文の式の成績。</translation>
</message>
<message>
<source>The search ended when it found no better order. One may still exist.</source>
<translation>より良い順序が見つからず探索を終えました。ただし、存在する可能性はあります。</translation>
</message>
<message>
<source>The search ends sooner if it stops finding better plans.</source>
<translation>より良い計画が見つからなくなれば、早めに終了します。</translation>
</message>
<message>
<source>The search found no plan that beats “{name}”.</source>
<translation>「{name}」を上回る計画は見つかりませんでした。</translation>
</message>
<message>
<source>The search ran out of time. More time, or another computer, may give a better plan.</source>
<translation>探索は時間切れで終了しました。時間を延ばすか別のコンピューターを使うと、より良い計画が得られる場合があります。</translation>
</message>
<message>
<source>The search tried every fixed order of the links that can matter.</source>
<translation>結果に影響しうるリンクの固定順序をすべて試しました。</translation>
</message>
<message>
<source>The searched plan beats the best rule, “{name}”, by {gain:.1%} ({measure}: {after} against {before}).</source>
<translation>探索計画は最良の規則「{name}」を{gain:.1%}上回ります（{measure}：{before} に対し {after}）。</translation>
</message>
<message>
<source>The searched plan is the best order of work that the computer found.</source>
<translation>探索計画は、コンピューターが見つけた最良の作業順序です。</translation>
</message>
<message>
<source>The setting {name} is {value}, but {why}.</source>
<translation>設定 {name} の値 {value} は使えません：{why}。</translation>
</message>
<message>
<source>The setting {setting} names {id}, which is not a link.</source>
<translation>設定 {setting} の {id} はリンクではありません。</translation>
</message>
<message>
<source>The setting {setting} names {id}, which is not a node.</source>
<translation>設定 {setting} の {id} はノードではありません。</translation>
</message>
<message>
<source>The shape of the cells between roads. Tall ones are long in the direction of travel.</source>
<translation>道路で囲まれたセルの形状。縦長は進行方向に長いものです。</translation>
</message>
<message>
<source>The share by which time has grown at capacity.</source>
<translation>交通量が容量に達したときの所要時間の増加率。</translation>
</message>
<message>
<source>The share of a day's trips that falls in the busiest hour.</source>
<translation>1日のトリップのうち、最も混む1時間に占める割合。</translation>
</message>
<message>
<source>The share of a node's trips that go to other nodes. It is near 1 where a node is a few blocks, and far less where it is a whole town.</source>
<translation>ノードのトリップのうち、他のノードへ向かう割合。ノードが数街区なら1に近く、都市全体ならずっと小さくなります。</translation>
</message>
<message>
<source>The share of earthquakes in which it does best. Strategies that tie share the win.</source>
<translation>その方針が最良となった地震の割合。同点の場合は等分します。</translation>
</message>
<message>
<source>The share of their time that drivers could save by changing route.</source>
<translation>経路変更で短縮できる時間の割合。</translation>
</message>
<message>
<source>The share of trips that a pair may lose.</source>
<translation>ペアが失ってよいトリップの割合。</translation>
</message>
<message>
<source>The size of the table before it is balanced.</source>
<translation>収支調整前の表の大きさ。</translation>
</message>
<message>
<source>The sort of problem.</source>
<translation>問題の種類。</translation>
</message>
<message>
<source>The states visited cover {share} of the probability, and {trials:,} were sampled from the rest. Ranges are 95% intervals, each for its own pair.</source>
<translation>列挙した状態は確率の{share}を占め、残りから{trials:,}件を抽出しました。範囲はペアごとの95%区間です。</translation>
</message>
<message>
<source>The states visited cover {share} of the probability. Ranges are proven bounds.</source>
<translation>列挙した状態は確率の{share}を占めます。範囲は保証付きの上下限値です。</translation>
</message>
<message>
<source>The strategies and the searched plan knew nothing that the trainee did not.</source>
<translation>各方針と探索計画が持つ情報は、訓練者と同じです。</translation>
</message>
<message>
<source>The strategies, the searched plan and the better moves saw all the damage. The trainee saw only what crews could reach.</source>
<translation>各方針、探索計画、より良い手には全被害が見えています。訓練者には作業班が到達できる範囲しか見えていません。</translation>
</message>
<message>
<source>The strategy's number.</source>
<translation>復旧方針の番号。</translation>
</message>
<message>
<source>The sum of every node's access after an earthquake.</source>
<translation>地震後の全ノードのアクセスの合計。</translation>
</message>
<message>
<source>The surprise on day {day:g} needs an aftershock, crews or a message.</source>
<translation>{day:g}日の突発事象には、余震、作業班、メッセージのいずれかが必要です。</translation>
</message>
<message>
<source>The table cannot be balanced: the trips of {node} miss their total by {miss:.0%}. This happens when one node has more people than all those it can reach, or one-way links allow no return.</source>
<translation>表の収支が合いません。{node} のトリップは合計から{miss:.0%}ずれています。1つのノードの人口が到達先の合計より多い場合や、一方通行で戻れない場合に起こります。</translation>
</message>
<message>
<source>The table has {trips} trips an hour between {zones:,} nodes. The mean trip is {km} km long.</source>
<translation>表には{zones:,}ノード間の毎時{trips}トリップがあります。平均トリップ長は{km} kmです。</translation>
</message>
<message>
<source>The tables beside {file} were read with it: {names}.</source>
<translation>{file} と同じ場所の表も読みました：{names}。</translation>
</message>
<message>
<source>The town or junction, as shown on the map.</source>
<translation>地図に表示する都市や交差点の名前。</translation>
</message>
<message>
<source>The trips are loaded in {count:,} equal parts, each on the quickest routes at the speeds left by the last. Speed falls in a straight line to the lowest speed at capacity. This is not an equilibrium.</source>
<translation>トリップを{count:,}等分し、直前の速度での最短時間経路に順に配分します。速度は、容量での最低速度まで直線的に下がります。均衡解ではありません。</translation>
</message>
<message>
<source>The trips that lose most time</source>
<translation>所要時間の増加が大きいトリップ</translation>
</message>
<message>
<source>The true value lies in this range in 19 runs out of 20.</source>
<translation>20回中19回の実行で、真の値がこの範囲に入ります。</translation>
</message>
<message>
<source>The unit of the lengths in the file.</source>
<translation>ファイル内の長さの単位。</translation>
</message>
<message>
<source>The unit of the travel times in the file.</source>
<translation>ファイル内の所要時間の単位。</translation>
</message>
<message>
<source>The value from the link's end back to its start, where it differs.</source>
<translation>終点から始点への値（異なる場合）。</translation>
</message>
<message>
<source>The wait to enter the full road at its end.</source>
<translation>飽和した道路に終点から入る待ち時間。</translation>
</message>
<message>
<source>The wait to enter the full road at its start.</source>
<translation>飽和した道路に始点から入る待ち時間。</translation>
</message>
<message>
<source>The whole OD table.</source>
<translation>OD表全体。</translation>
</message>
<message>
<source>The width in cells: one less than the roads side by side.</source>
<translation>セル数で表した幅。並行する道路の数より1少ない値。</translation>
</message>
<message>
<source>The window needs a library that is missing ({why}). In a checkout, scripts/run installs it.</source>
<translation>ウィンドウに必要なライブラリがありません（{why}）。チェックアウトでは scripts/run がインストールします。</translation>
</message>
<message>
<source>The worked example of Masuya and Saito: 15 links, each as likely to fail as not. Positions, populations and the two hospitals are made up.</source>
<translation>桝谷・斎藤の計算例。15本のリンクがそれぞれ確率0.5で途絶します。位置、人口、2つの病院は架空です。</translation>
</message>
<message>
<source>The worst-served town is {worst}, with {cpai} opportunities within reach. The town that loses the largest share is {hit}, at {share}.</source>
<translation>アクセスが最も低い都市は {worst} で、到達できるサービス機会数は{cpai}です。低下率が最大なのは {hit} で、{share}です。</translation>
</message>
<message>
<source>The worst-served towns</source>
<translation>アクセスが最も低い都市</translation>
</message>
<message>
<source>Theme as the &amp;system</source>
<translation>システムのテーマ(&amp;S)</translation>
</message>
<message>
<source>There are more like these; mend some to see the rest.</source>
<translation>同様の問題が他にもあります。修正すると残りが表示されます。</translation>
</message>
<message>
<source>There are no coordinates: the nodes will be laid out for you.</source>
<translation>座標がないため、ノードは自動で配置されます。</translation>
</message>
<message>
<source>There are too many choices to try them all. This is the best that the search found.</source>
<translation>選択肢が多く、すべては試せません。これは探索で見つかった最良のものです。</translation>
</message>
<message>
<source>There is already a link with the id {id}.</source>
<translation>ID が {id} のリンクはすでにあります。</translation>
</message>
<message>
<source>There is already a node with the id {id}.</source>
<translation>ID が {id} のノードはすでにあります。</translation>
</message>
<message>
<source>There is no bridge class called {name}.</source>
<translation>{name} という橋梁クラスはありません。</translation>
</message>
<message>
<source>There is no damage scenario called {name}. The project has: {names}.</source>
<translation>{name} という被害シナリオはありません。あるのは {names} です。</translation>
</message>
<message>
<source>There is no damage to restore. Draw intensity zones with the Zones tool or give links an intensity, so that earthquakes can be sampled, or place damage sites with the Damage tool (or in damage.csv).</source>
<translation>復旧すべき被害がありません。地震をサンプリングできるよう、「ゾーン」ツールで震度ゾーンを描くかリンクに震度を与えてください。または「被害」ツール（あるいは damage.csv）で被災箇所を置いてください。</translation>
</message>
<message>
<source>There is no display to open the window on. Every study also runs from the command line:

    quakeroad run ten-node connectivity

In a checkout, type scripts/run for quakeroad. --help lists the commands.</source>
<translation>ウィンドウを開くディスプレイがありません。どの解析もコマンドラインから実行できます：

    quakeroad run ten-node connectivity

チェックアウトでは quakeroad の代わりに scripts/run と入力します。--help でコマンドを一覧できます。</translation>
</message>
<message>
<source>There is no figure called {name}. Choose from {names}, or add a --study.</source>
<translation>{name} という図はありません。{names} から選ぶか、--study を追加してください。</translation>
</message>
<message>
<source>There is no file called {file}.</source>
<translation>{file} というファイルはありません。</translation>
</message>
<message>
<source>There is no file, folder or example called {name}. The examples are {names}.</source>
<translation>{name} というファイル、フォルダー、例はありません。例は {names} です。</translation>
</message>
<message>
<source>There is no layer called {name}. Choose from: {names}.</source>
<translation>{name} というレイヤーはありません。次から選んでください：{names}。</translation>
</message>
<message>
<source>There is no link {id}.</source>
<translation>リンク {id} はありません。</translation>
</message>
<message>
<source>There is no node with the id or name “{text}”.</source>
<translation>IDまたは名前が「{text}」のノードはありません。</translation>
</message>
<message>
<source>There is no study called {name}. Choose from {names}.</source>
<translation>{name} という解析はありません。{names} から選んでください。</translation>
</message>
<message>
<source>There is no work to do at {site}.</source>
<translation>{site} に作業はありません。</translation>
</message>
<message>
<source>There is nothing to choose from.</source>
<translation>候補がありません。</translation>
</message>
<message>
<source>There is nothing to draw.</source>
<translation>描くものがありません。</translation>
</message>
<message>
<source>These have no access even with every link open: {towns}.</source>
<translation>全リンクが通れてもアクセスがない都市：{towns}。</translation>
</message>
<message>
<source>These tables were not used: {names}.</source>
<translation>使わなかった表：{names}。</translation>
</message>
<message>
<source>This can take hours. An OD table with fewer than its {zones:,} zones is quicker.</source>
<translation>数時間かかることがあります。OD表のゾーン数（現在{zones:,}）を減らすと速くなります。</translation>
</message>
<message>
<source>This computer has {name} {here}, but the cluster has {there} at {machine}. Install the same version on every machine, and restart the cluster.</source>
<translation>このコンピューターの {name} は {here} ですが、計算クラスターの {machine} では {there} です。すべてのマシンに同じバージョンをインストールし、クラスターを再起動してください。</translation>
</message>
<message>
<source>This computer ran out of memory.</source>
<translation>メモリが不足しました。</translation>
</message>
<message>
<source>This earthquake damages nothing.</source>
<translation>この地震による被害はありません。</translation>
</message>
<message>
<source>This is hindsight: it may rest on what could not yet be known.</source>
<translation>これは事後の評価で、当時は知り得なかった情報に基づく場合があります。</translation>
</message>
<message>
<source>This is the optimum: no other choice within the limits does better.</source>
<translation>これが最適解で、制約内でこれを上回る選択はありません。</translation>
</message>
<message>
<source>This network came with its place on the Earth, so its scale is known.</source>
<translation>この道路網には地理座標があるため、縮尺は既知です。</translation>
</message>
<message>
<source>This network is too wide for an exact answer within 2 GB of memory: too many roads run side by side. Use sampling instead (the method sample, or auto), which gives every figure with its interval.</source>
<translation>並行する道路が多く、メモリ2 GB以内では厳密解を求められません。抽出（手法 sample または auto）を使うと、すべての数値が区間付きで得られます。</translation>
</message>
<message>
<source>This network is too wide to compare choices exactly. Choose sample, or auto.</source>
<translation>道路網の幅が広く、厳密には比較できません。抽出（sample）か自動（auto）を選んでください。</translation>
</message>
<message>
<source>This plan has been applied. Undo takes it back, and Run looks for what to do next.</source>
<translation>この計画は適用済みです。「元に戻す」で取り消せます。「実行」で次の対策を探します。</translation>
</message>
<message>
<source>This project's</source>
<translation>このプロジェクト</translation>
</message>
<message>
<source>This study gives every km of road a safety of {safety:.4g}, whatever the project's hazard, so its figures differ from those of the other studies.</source>
<translation>この解析はプロジェクトのハザードによらず、道路1 kmあたりの安全確率を{safety:.4g}とするため、他の解析とは数値が異なります。</translation>
</message>
<message>
<source>This study has no setting called {name}.</source>
<translation>この解析に {name} という設定はありません。</translation>
</message>
<message>
<source>This table has no rows.</source>
<translation>この表には行がありません。</translation>
</message>
<message>
<source>Those that needed an equilibrium of their own.</source>
<translation>個別に均衡計算を要した状態。</translation>
</message>
<message>
<source>Through traffic</source>
<translation>通過可</translation>
</message>
<message>
<source>Time</source>
<translation>所要時間</translation>
</message>
<message>
<source>Time back</source>
<translation>逆方向の時間</translation>
</message>
<message>
<source>Time for the search</source>
<translation>探索時間</translation>
</message>
<message>
<source>Time forward</source>
<translation>順方向の時間</translation>
</message>
<message>
<source>Time unit</source>
<translation>時間の単位</translation>
</message>
<message>
<source>Time when intact</source>
<translation>平常時の所要時間</translation>
</message>
<message>
<source>Timeline</source>
<translation>時系列</translation>
</message>
<message>
<source>Title</source>
<translation>表題</translation>
</message>
<message>
<source>To</source>
<translation>終点</translation>
</message>
<message>
<source>To clear a closure, or to repair a site with one lane.</source>
<translation>通行止め箇所の啓開、または片側通行箇所の復旧。</translation>
</message>
<message>
<source>To day</source>
<translation>終了日</translation>
</message>
<message>
<source>To drive the empty road.</source>
<translation>空いている道路を走る時間。</translation>
</message>
<message>
<source>To fit the table to real traffic, first give some links their counted traffic.</source>
<translation>実際の交通に合わせるには、先にリンクに観測交通量を入力してください。</translation>
</message>
<message>
<source>To move crew {crew}, click a site marked in green.</source>
<translation>{crew}班を動かすには、緑の箇所をクリックしてください。</translation>
</message>
<message>
<source>To the end</source>
<translation>最後へ</translation>
</message>
<message>
<source>Tolerance</source>
<translation>許容誤差</translation>
</message>
<message>
<source>Toll</source>
<translation>料金</translation>
</message>
<message>
<source>Toll back</source>
<translation>逆方向の料金</translation>
</message>
<message>
<source>Toll weight</source>
<translation>料金の重み</translation>
</message>
<message>
<source>Too close to the best to tell apart: {names}.</source>
<translation>最良の方針と差がつかない方針：{names}。</translation>
</message>
<message>
<source>Too few states have been examined for an answer. So far, a trip is only known to stay practicable with a probability between {low} and {high} on average.</source>
<translation>調べた状態が少なく、まだ答えは出ていません。現時点で分かるのは、トリップの信頼度が平均で{low}から{high}の間にあることだけです。</translation>
</message>
<message>
<source>Too long for this report, but in the exported tables: {titles}.</source>
<translation>長いため報告書では省略し、エクスポートした表に含まれるもの：{titles}。</translation>
</message>
<message>
<source>Toolbar</source>
<translation>ツールバー</translation>
</message>
<message>
<source>Total</source>
<translation>合計</translation>
</message>
<message>
<source>Total access (TCPAI) after an earthquake then rises from {before} to {after}.</source>
<translation>地震後の総アクセス（TCPAI）は{before}から{after}に増えます。</translation>
</message>
<message>
<source>Total access after</source>
<translation>実施後の総アクセス</translation>
</message>
<message>
<source>Total access against the safety of a km of road</source>
<translation>道路1 kmの安全確率と総アクセス</translation>
</message>
<message>
<source>Total access before</source>
<translation>実施前の総アクセス</translation>
</message>
<message>
<source>Total access if hardened links failed like any other.</source>
<translation>耐震化リンクも他と同様に途絶する場合の総アクセス。</translation>
</message>
<message>
<source>Total access, TCPAI</source>
<translation>総アクセス（TCPAI）</translation>
</message>
<message>
<source>Towns</source>
<translation>都市</translation>
</message>
<message>
<source>Towns and junctions.</source>
<translation>都市と交差点。</translation>
</message>
<message>
<source>Towns and junctions. For a hospital, type its beds as the opportunities.</source>
<translation>都市と交差点。病院があれば、病床数をサービス機会数に入力します。</translation>
</message>
<message>
<source>Towns most likely to be cut off from every facility</source>
<translation>すべての施設から孤立しやすい都市</translation>
</message>
<message>
<source>Towns that lose most</source>
<translation>低下が最も大きい都市</translation>
</message>
<message>
<source>Trace a &amp;map picture…</source>
<translation>地図画像をなぞる(&amp;M)…</translation>
</message>
<message>
<source>Traditional Chinese</source>
<translation>繁体字中国語</translation>
</message>
<message>
<source>Traffic</source>
<translation>交通</translation>
</message>
<message>
<source>Traffic on the intact network did not reach equilibrium, so every figure is in doubt.</source>
<translation>平常時の交通が均衡に達しなかったため、どの数値も信頼できません。</translation>
</message>
<message>
<source>Traffic runs only from its start to its end.</source>
<translation>始点から終点へのみ通行できます。</translation>
</message>
<message>
<source>Travel times</source>
<translation>走行時間</translation>
</message>
<message>
<source>Trials</source>
<translation>試行回数</translation>
</message>
<message>
<source>Triangles, alternating</source>
<translation>三角形（交互）</translation>
</message>
<message>
<source>Triangles, parallel</source>
<translation>三角形（平行）</translation>
</message>
<message>
<source>Tried {count:,} plans</source>
<translation>{count:,}件の計画を試行済み</translation>
</message>
<message>
<source>Trip times</source>
<translation>所要時間</translation>
</message>
<message>
<source>Trips</source>
<translation>トリップ</translation>
</message>
<message>
<source>Trips an hour that have no route, multiplied by the days for which they have none.</source>
<translation>経路のない毎時トリップ数に、その日数を掛けた値。</translation>
</message>
<message>
<source>Trips between nodes that no road joins.</source>
<translation>道路でつながっていないノード間のトリップ。</translation>
</message>
<message>
<source>Trips between two nodes fall with this power of their distance.</source>
<translation>2ノード間のトリップは、距離のこの乗数に反比例します。</translation>
</message>
<message>
<source>Trips between two nodes grow with both nodes' trips and fall with distance to the power {power:g}.</source>
<translation>2ノード間のトリップは両ノードのトリップ数とともに増え、距離の{power:g}乗に反比例します。</translation>
</message>
<message>
<source>Trips between two nodes that are made.</source>
<translation>2ノード間で実際に行われるトリップ。</translation>
</message>
<message>
<source>Trips fall as a journey grows longer than usual: by the factor exp(-{elasticity:g} x (time / usual time - 1)). The usual time is that on the intact network with every trip made.</source>
<translation>所要時間が通常より延びると、トリップは exp(-{elasticity:g} × (所要時間 / 通常の所要時間 - 1)) 倍に減ります。通常の所要時間は、平常時に全トリップが行われた場合の値です。</translation>
</message>
<message>
<source>Trips from</source>
<translation>発生トリップ</translation>
</message>
<message>
<source>Trips from a node to itself, which load no link.</source>
<translation>同じノード内のトリップ。リンクには配分しません。</translation>
</message>
<message>
<source>Trips given up</source>
<translation>取りやめトリップ</translation>
</message>
<message>
<source>Trips in vehicles per hour, from each row's node to each column's</source>
<translation>行のノードから列のノードへのトリップ（台/時）</translation>
</message>
<message>
<source>Trips lost: {trips:,.0f} an hour</source>
<translation>損失トリップ：毎時{trips:,.0f}</translation>
</message>
<message>
<source>Trips made</source>
<translation>実行トリップ</translation>
</message>
<message>
<source>Trips made with no link closed.</source>
<translation>通行止めがないときのトリップ数。</translation>
</message>
<message>
<source>Trips per car</source>
<translation>1台あたりトリップ</translation>
</message>
<message>
<source>Trips that end at the node.</source>
<translation>そのノードに到着するトリップ。</translation>
</message>
<message>
<source>Trips that have a route but take too long to be made.</source>
<translation>経路はあるものの、時間がかかりすぎて行われないトリップ。</translation>
</message>
<message>
<source>Trips that start at the node.</source>
<translation>そのノードを出発するトリップ。</translation>
</message>
<message>
<source>Trips to</source>
<translation>集中トリップ</translation>
</message>
<message>
<source>Trips wanted</source>
<translation>需要トリップ</translation>
</message>
<message>
<source>Trips when intact</source>
<translation>平常時トリップ</translation>
</message>
<message>
<source>Trips with no route</source>
<translation>経路のないトリップ</translation>
</message>
<message>
<source>Trips with no route, beyond those that normally have none.</source>
<translation>経路のないトリップ（平常時から経路のないものを除く）。</translation>
</message>
<message>
<source>Trips within a node</source>
<translation>内々トリップ</translation>
</message>
<message>
<source>Try again from here</source>
<translation>ここからやり直す</translation>
</message>
<message>
<source>Trying every order</source>
<translation>すべての順序を試行中</translation>
</message>
<message>
<source>Trying every pattern of failures</source>
<translation>すべての途絶パターンを計算中</translation>
</message>
<message>
<source>Turn to a chart or a table first.</source>
<translation>先にグラフか表を表示してください。</translation>
</message>
<message>
<source>Turn {turn} breaks a rule. {why}</source>
<translation>{turn}手目が規則に反しています。{why}</translation>
</message>
<message>
<source>Two cut-off regions join.</source>
<translation>2つの孤立地域が連結。</translation>
</message>
<message>
<source>Two places {km:g} km apart stay connected with probability about {chance} ({low} to {high}).</source>
<translation>{km:g} km離れた2地点の連結確率は約{chance}（{low}～{high}）です。</translation>
</message>
<message>
<source>Type the names or ids of the two nodes to join.</source>
<translation>結ぶ2つのノードの名前またはIDを入力してください。</translation>
</message>
<message>
<source>Unit</source>
<translation>単位</translation>
</message>
<message>
<source>Until a crew comes free (Space)</source>
<translation>作業班の手が空くまで（Space）</translation>
</message>
<message>
<source>Until reconnection, all the strategies do equally well.</source>
<translation>連結回復までは、どの方針も同等です。</translation>
</message>
<message>
<source>Until reconnection, “{best}” does best and wins {share:.0%} of the earthquakes. “{worst}” does worst.</source>
<translation>連結回復までは「{best}」が最良で、地震の{share:.0%}で首位です。最も劣るのは「{worst}」です。</translation>
</message>
<message>
<source>Untitled</source>
<translation>無題</translation>
</message>
<message>
<source>Upper bound</source>
<translation>上限値</translation>
</message>
<message>
<source>Use a cl&amp;uster…</source>
<translation>計算クラスターを使う(&amp;U)…</translation>
</message>
<message>
<source>Use a cluster</source>
<translation>計算クラスターを使う</translation>
</message>
<message>
<source>Use this table</source>
<translation>この表を使う</translation>
</message>
<message>
<source>Use what is selected on the map</source>
<translation>地図で選択中のものを使う</translation>
</message>
<message>
<source>Usual times</source>
<translation>通常の所要時間</translation>
</message>
<message>
<source>Value</source>
<translation>値</translation>
</message>
<message>
<source>Vary the safety</source>
<translation>安全確率を変える</translation>
</message>
<message>
<source>Vehicles per hour in both directions together.</source>
<translation>両方向合計の毎時台数。</translation>
</message>
<message>
<source>Vehicles per hour in each direction.</source>
<translation>方向別の毎時台数。</translation>
</message>
<message>
<source>Velocity</source>
<translation>速度</translation>
</message>
<message>
<source>Warning</source>
<translation>警告</translation>
</message>
<message>
<source>Warning: {message}</source>
<translation>警告：{message}</translation>
</message>
<message>
<source>Watch</source>
<translation>見る</translation>
</message>
<message>
<source>Watch both</source>
<translation>両方を見る</translation>
</message>
<message>
<source>Watch two strategies restore one of these earthquakes. The best and the worst are chosen at first.</source>
<translation>これらの地震の1つを、2つの方針で復旧する様子を見ます。最初は最良と最悪の方針です。</translation>
</message>
<message>
<source>Ways that are private or closed to cars were kept as roads: {count:,}.</source>
<translation>私道や自動車通行止めのウェイも道路として残しました：{count:,}本。</translation>
</message>
<message>
<source>Ways that run out of the file's area were cut short: {count:,}.</source>
<translation>ファイルの範囲外に出るウェイを途中で切りました：{count:,}本。</translation>
</message>
<message>
<source>Ways with no speed limit took the usual speed of their class: {count:,}.</source>
<translation>制限速度のないウェイには種別の標準速度を使いました：{count:,}本。</translation>
</message>
<message>
<source>Weak links</source>
<translation>弱いリンク</translation>
</message>
<message>
<source>Weak pairs</source>
<translation>弱いペア</translation>
</message>
<message>
<source>Web page (*.html)</source>
<translation>ウェブページ (*.html)</translation>
</message>
<message>
<source>Weight of time</source>
<translation>時間の重み</translation>
</message>
<message>
<source>Western European</source>
<translation>西欧</translation>
</message>
<message>
<source>What an earthquake does to a road network. Free software under the MIT licence.</source>
<translation>地震が道路網に与える影響を調べます。MIT ライセンスのフリーソフトウェアです。日本語はモデルによる翻訳です。</translation>
</message>
<message>
<source>What an earthquake does to a road network. With no command, the window opens.

A SOURCE is a .qroad project, a bundled example's name, a folder of tables, or a file that can be imported.</source>
<translation>地震が道路網に与える影響を調べます。コマンドを省くとウィンドウが開きます。

SOURCE は、.qroad プロジェクト、付属の例の名前、表のフォルダー、インポートできるファイルのいずれかです。</translation>
</message>
<message>
<source>What an earthquake does to this road network. {date}.</source>
<translation>地震がこの道路網に与える影響。{date}。</translation>
</message>
<message>
<source>What each column means</source>
<translation>各列の意味</translation>
</message>
<message>
<source>What happened</source>
<translation>経過</translation>
</message>
<message>
<source>What has happened, and what the trainee must do</source>
<translation>何が起きたか、訓練者が何をすべきか</translation>
</message>
<message>
<source>What looks wrong in the network</source>
<translation>道路網で問題がありそうな点</translation>
</message>
<message>
<source>What looks wrong, and where.</source>
<translation>問題がありそうな点と場所。</translation>
</message>
<message>
<source>What people need to reach here, such as hospital beds. Above 0, the node is a facility.</source>
<translation>病床数など、ここで得られるサービスの量。0より大きいと施設になります。</translation>
</message>
<message>
<source>What the bridge is called.</source>
<translation>橋梁の名前。</translation>
</message>
<message>
<source>What the crews take first.</source>
<translation>作業班が何を優先するか。</translation>
</message>
<message>
<source>What the map shows</source>
<translation>地図の表示内容</translation>
</message>
<message>
<source>What the method minimises (Beckmann's integral). It serves only to compare runs.</source>
<translation>この手法が最小化する値（Beckmann の積分）。計算どうしの比較にのみ使います。</translation>
</message>
<message>
<source>What the searched plan makes as small as it can.</source>
<translation>探索計画が最小にする量。</translation>
</message>
<message>
<source>What the strategy takes first.</source>
<translation>復旧方針が何を優先するか。</translation>
</message>
<message>
<source>What the trainee is told</source>
<translation>訓練者への説明</translation>
</message>
<message>
<source>What the zone is called on the map.</source>
<translation>地図に表示するゾーンの名前。</translation>
</message>
<message>
<source>What to simulate. Automatic takes a lattice if you give a density, columns or shape.</source>
<translation>シミュレーションの対象。自動では、密度・列数・形状を指定すると格子を使います。</translation>
</message>
<message>
<source>What was joined, dropped or assumed</source>
<translation>接続・除外・仮定した内容</translation>
</message>
<message>
<source>What was measured, and on what.</source>
<translation>何を、何について測ったか。</translation>
</message>
<message>
<source>What would be gained if this were the only one chosen.</source>
<translation>これだけを選んだ場合の改善量。</translation>
</message>
<message>
<source>When a lane is open; 0 if it never closed.</source>
<translation>1車線が通れるようになる日。通行止めがなければ0。</translation>
</message>
<message>
<source>When it rejoins the largest region; 0 if it was never parted from it.</source>
<translation>最大の地域に再びつながる日。分断されなければ0。</translation>
</message>
<message>
<source>When its last site is done.</source>
<translation>最後の被災箇所が完了する日。</translation>
</message>
<message>
<source>When its region has a facility again; 0 if it always had one.</source>
<translation>地域内に再び施設が含まれる日。常にあれば0。</translation>
</message>
<message>
<source>When the crew leaves.</source>
<translation>作業班が離れる時点。</translation>
</message>
<message>
<source>When the crew starts.</source>
<translation>作業班が着手する時点。</translation>
</message>
<message>
<source>When the last site is repaired.</source>
<translation>最後の被災箇所が復旧する時点。</translation>
</message>
<message>
<source>When the number of regions is back to normal.</source>
<translation>孤立地域数が平常時に戻る時点。</translation>
</message>
<message>
<source>Where directed is blank, links were taken as one-way arcs.</source>
<translation>directed が空欄のリンクは、一方通行のアークとみなしました。</translation>
</message>
<message>
<source>Where directed is blank, links were taken as two-way.</source>
<translation>directed が空欄のリンクは、双方向とみなしました。</translation>
</message>
<message>
<source>Where links have counted traffic, scale the nodes' trips to fit it.</source>
<translation>観測交通量のあるリンクに合うよう、ノードのトリップ数を補正します。</translation>
</message>
<message>
<source>Where repair crews are based, and how their number changes</source>
<translation>作業班の拠点と、班数の変化</translation>
</message>
<message>
<source>Where the crew is based.</source>
<translation>作業班の拠点。</translation>
</message>
<message>
<source>Where the crews are based.</source>
<translation>作業班の拠点。</translation>
</message>
<message>
<source>Where the link ends.</source>
<translation>リンクの終点。</translation>
</message>
<message>
<source>Where the link starts.</source>
<translation>リンクの始点。</translation>
</message>
<message>
<source>Where the trips end.</source>
<translation>トリップの到着地。</translation>
</message>
<message>
<source>Where the trips start.</source>
<translation>トリップの出発地。</translation>
</message>
<message>
<source>Where to cut the dendrogram. Without it, the count or budget decides, or else the widest gap.</source>
<translation>樹形図を切る位置。未指定なら選ぶ数か予算、それもなければ最大の間隔で決めます。</translation>
</message>
<message>
<source>Where zones overlap, the highest counts. A link's own intensity overrides them.</source>
<translation>ゾーンが重なる所では最大の震度を使います。リンク固有の震度が優先されます。</translation>
</message>
<message>
<source>Whether it is part of the plan.</source>
<translation>計画に含まれるかどうか。</translation>
</message>
<message>
<source>Whether no other choice within the limits does better.</source>
<translation>制約内でこれを上回る選択がないかどうか。</translation>
</message>
<message>
<source>Whether one and a half is 1.5 or 1,5.</source>
<translation>1.5 と 1,5 のどちらで書くか。</translation>
</message>
<message>
<source>Whether strategies 1, 2, 5 and 7 look at the work now left, or at the work there was at first.</source>
<translation>方針1、2、5、7が、残作業量と当初の作業量のどちらを見るか。</translation>
</message>
<message>
<source>Whether the formula was fitted on such a corridor.</source>
<translation>同様の回廊で推定式を当てはめたかどうか。</translation>
</message>
<message>
<source>Whether the gap asked for was reached.</source>
<translation>指定のギャップに達したかどうか。</translation>
</message>
<message>
<source>Whether the link is closed for this run.</source>
<translation>今回の実行で通行止めかどうか。</translation>
</message>
<message>
<source>Which damaged links the crews take first.</source>
<translation>作業班がどの被災リンクを優先するか。</translation>
</message>
<message>
<source>Which equilibrium was being found.</source>
<translation>どの均衡を計算していたか。</translation>
</message>
<message>
<source>Which km of the link, counted from 1 at its start.</source>
<translation>リンクの始点から何km目か（1から数えます）。</translation>
</message>
<message>
<source>Which km of the link, from its start.</source>
<translation>リンクの始点から何km目か。</translation>
</message>
<message>
<source>Which links should be strengthened first, and where should a new hospital go?</source>
<translation>どのリンクを先に補強し、新しい病院をどこに置くべきか？</translation>
</message>
<message>
<source>Which map or chart of the study to draw. Default: its first.</source>
<translation>描く地図またはグラフ。既定は最初のもの。</translation>
</message>
<message>
<source>Which repair strategy does best over many earthquakes?</source>
<translation>多数の地震を通じて最も優れた復旧方針はどれか？</translation>
</message>
<message>
<source>Which roads jam, and where does the traffic go when links are closed?</source>
<translation>どの道路が渋滞し、通行止めの際に交通はどこへ流れるか？</translation>
</message>
<message>
<source>Which towns does an earthquake cut off, and which links part them?</source>
<translation>地震でどの都市が孤立し、どのリンクが分断の原因になるか？</translation>
</message>
<message>
<source>Whiskers show the error: proven, or the 95% interval if sampled.</source>
<translation>ひげは誤差（保証値、抽出の場合は95%区間）を示します。</translation>
</message>
<message>
<source>Wide rectangles</source>
<translation>横長の長方形</translation>
</message>
<message>
<source>Width</source>
<translation>幅</translation>
</message>
<message>
<source>Window</source>
<translation>ウィンドウ</translation>
</message>
<message>
<source>Wins</source>
<translation>勝率</translation>
</message>
<message>
<source>With all towns joined, the mean time on a link is {now:.1f} minutes, against {normal:.1f} normally.</source>
<translation>全都市がつながった時点のリンク平均走行時間は{now:.1f}分です（平常時は{normal:.1f}分）。</translation>
</message>
<message>
<source>With hardened links</source>
<translation>耐震化あり</translation>
</message>
<message>
<source>With no decay, every facility that can be reached counts in full.</source>
<translation>減衰がないため、到達できる施設はすべてそのまま数えます。</translation>
</message>
<message>
<source>With no link closed.</source>
<translation>通行止めがない場合の値。</translation>
</message>
<message>
<source>With percolation terms</source>
<translation>パーコレーション項あり</translation>
</message>
<message>
<source>With the links closed, {trips} trips an hour are made and take {minutes} minutes on average. On the intact network, {trips_before} take {minutes_before} minutes.</source>
<translation>通行止め時は毎時{trips}トリップが行われ、平均{minutes}分かかります。平常時は{trips_before}トリップで{minutes_before}分です。</translation>
</message>
<message>
<source>Without</source>
<translation>耐震化なし</translation>
</message>
<message>
<source>Without a mouse, use the arrow keys and Enter.</source>
<translation>マウスがなくても、矢印キーと Enter で描けます。</translation>
</message>
<message>
<source>Without hardening</source>
<translation>耐震化なし</translation>
</message>
<message>
<source>Work</source>
<translation>作業</translation>
</message>
<message>
<source>Work done</source>
<translation>作業済み</translation>
</message>
<message>
<source>Work left</source>
<translation>残作業量</translation>
</message>
<message>
<source>Work to open one lane; 0 if one is open.</source>
<translation>1車線を開く作業量。すでに通れれば0。</translation>
</message>
<message>
<source>Work to restore the road once a lane is open.</source>
<translation>1車線の開通後、道路を元に戻す作業量。</translation>
</message>
<message>
<source>Workers</source>
<translation>並列数</translation>
</message>
<message>
<source>Works</source>
<translation>機能する</translation>
</message>
<message>
<source>Worst served</source>
<translation>低アクセス</translation>
</message>
<message>
<source>Write a PDF or HTML report that you can hand on.</source>
<translation>配布できる PDF または HTML の報告書を作成します。</translation>
</message>
<message>
<source>Write a re&amp;port…</source>
<translation>報告書を作成(&amp;P)…</translation>
</message>
<message>
<source>Write a report</source>
<translation>報告書の作成</translation>
</message>
<message>
<source>Write a report to hand on.</source>
<translation>配布用の報告書を作成します。</translation>
</message>
<message>
<source>Write every table to a folder of CSV files, or to a workbook.</source>
<translation>すべての表を CSV のフォルダーかブックに書き出します。</translation>
</message>
<message>
<source>Write one self-contained HTML or PDF report: findings first, then maps, tables, assumptions and settings. It runs every study that the project can support, with the project's saved settings.</source>
<translation>単独で読める HTML または PDF の報告書（所見、地図、表、前提、設定）を作成します。実行できるすべての解析を、プロジェクトに保存された設定で実行します。</translation>
</message>
<message>
<source>Write the network in the format of TARGET's extension: .gpkg, .geojson, .xlsx, .graphml, .gmns (a folder) or .qroad. A plain folder gets CSV tables. A .png, .svg or .pdf file gets the map or a chart.</source>
<translation>TARGET の拡張子（.gpkg、.geojson、.xlsx、.graphml、.gmns（フォルダー）、.qroad）の形式で道路網を書き出します。通常のフォルダーには CSV の表を、.png、.svg、.pdf には地図かグラフを書き出します。</translation>
</message>
<message>
<source>Write the network, its results or its figures for other programs.</source>
<translation>道路網、結果、図を他のプログラム向けに書き出します。</translation>
</message>
<message>
<source>Write this debrief as one HTML page.</source>
<translation>この講評を1つの HTML ページに書き出します。</translation>
</message>
<message>
<source>Writing the debrief</source>
<translation>講評を書き出し中</translation>
</message>
<message>
<source>Writing {file}</source>
<translation>{file} を書き出し中</translation>
</message>
<message>
<source>Wrote {file}.</source>
<translation>{file} を書き出しました。</translation>
</message>
<message>
<source>Wrote {file}. Nodes: {nodes:,}. Links: {links:,}.</source>
<translation>{file} を書き出しました。ノード：{nodes:,}、リンク：{links:,}。</translation>
</message>
<message>
<source>X</source>
<translation>X</translation>
</message>
<message>
<source>Y</source>
<translation>Y</translation>
</message>
<message>
<source>Yoshikazu Yamada, Shigeru Noda and Akira Igarashi: Practical Simulation Method for Restoration Process of Road Transportation Systems Damaged by Earthquakes. Received in 1987.</source>
<translation>山田善一・野田茂・五十嵐晃：Practical Simulation Method for Restoration Process of Road Transportation Systems Damaged by Earthquakes. 1987年受付。</translation>
</message>
<message>
<source>You</source>
<translation>あなた</translation>
</message>
<message>
<source>You see damage only where a crew can reach it.</source>
<translation>被害は、作業班が到達できる範囲だけ見えます。</translation>
</message>
<message>
<source>Your distance</source>
<translation>指定した距離</translation>
</message>
<message>
<source>Your first drill</source>
<translation>初めての訓練</translation>
</message>
<message>
<source>Your order</source>
<translation>独自の順序</translation>
</message>
<message>
<source>Your own order</source>
<translation>独自の順序</translation>
</message>
<message>
<source>Your own order is used in place of the strategy. Clear it to use the strategy.</source>
<translation>復旧方針の代わりに独自の順序を使っています。方針を使うには空欄にしてください。</translation>
</message>
<message>
<source>Your score is the {score}: the fewer, the better. {meaning}</source>
<translation>成績は{score}で、少ないほど良好です。{meaning}</translation>
</message>
<message>
<source>Your team's name</source>
<translation>チーム名</translation>
</message>
<message>
<source>Yuzo Masuya and Kazuo Saito: Evaluation Methods of System Connectivity of Road Network During Seismic Disaster.</source>
<translation>桝谷有三・斎藤和夫：Evaluation Methods of System Connectivity of Road Network During Seismic Disaster.</translation>
</message>
<message>
<source>Zone {number}</source>
<translation>ゾーン {number}</translation>
</message>
<message>
<source>Zones</source>
<translation>ゾーン</translation>
</message>
<message>
<source>Zoom &amp;in</source>
<translation>拡大(&amp;I)</translation>
</message>
<message>
<source>Zoom &amp;out</source>
<translation>縮小(&amp;O)</translation>
</message>
<message>
<source>Zoom in</source>
<translation>拡大</translation>
</message>
<message>
<source>Zoom out</source>
<translation>縮小</translation>
</message>
<message>
<source>Zoom to &amp;fit</source>
<translation>全体を表示(&amp;F)</translation>
</message>
<message>
<source>a day</source>
<translation>/日</translation>
</message>
<message>
<source>a hospital</source>
<translation>病院</translation>
</message>
<message>
<source>a link needs a length, or coordinates for both its ends</source>
<translation>リンクには長さか、両端の座標が必要です</translation>
</message>
<message>
<source>a new project</source>
<translation>新規プロジェクト</translation>
</message>
<message>
<source>a position needs both coordinates</source>
<translation>位置には両方の座標が必要です</translation>
</message>
<message>
<source>a safety must be at most 1</source>
<translation>安全確率は1以下にしてください</translation>
</message>
<message>
<source>a value is needed</source>
<translation>値が必要です</translation>
</message>
<message>
<source>above {}</source>
<translation>{}より大</translation>
</message>
<message>
<source>add bridge</source>
<translation>橋梁の追加</translation>
</message>
<message>
<source>add damage</source>
<translation>被害の追加</translation>
</message>
<message>
<source>add depot</source>
<translation>復旧拠点の追加</translation>
</message>
<message>
<source>add link</source>
<translation>リンクの追加</translation>
</message>
<message>
<source>add node</source>
<translation>ノードの追加</translation>
</message>
<message>
<source>add picture</source>
<translation>画像の追加</translation>
</message>
<message>
<source>add scenario</source>
<translation>シナリオの追加</translation>
</message>
<message>
<source>add zone</source>
<translation>ゾーンの追加</translation>
</message>
<message>
<source>all</source>
<translation>すべて</translation>
</message>
<message>
<source>all cores</source>
<translation>全コア</translation>
</message>
<message>
<source>an OD table</source>
<translation>OD表</translation>
</message>
<message>
<source>as drawn</source>
<translation>図上の長さ</translation>
</message>
<message>
<source>as forward</source>
<translation>順方向と同じ</translation>
</message>
<message>
<source>as in the project</source>
<translation>プロジェクトの値</translation>
</message>
<message>
<source>at least {}</source>
<translation>{}以上</translation>
</message>
<message>
<source>at most {}</source>
<translation>{}以下</translation>
</message>
<message>
<source>automatic</source>
<translation>自動</translation>
</message>
<message>
<source>below {}</source>
<translation>{}未満</translation>
</message>
<message>
<source>bend link</source>
<translation>リンクの変形</translation>
</message>
<message>
<source>build the facilities</source>
<translation>施設の新設</translation>
</message>
<message>
<source>by rule</source>
<translation>規則による</translation>
</message>
<message>
<source>by the decay</source>
<translation>減衰による</translation>
</message>
<message>
<source>cells</source>
<translation>セル</translation>
</message>
<message>
<source>change a setting</source>
<translation>設定の変更</translation>
</message>
<message>
<source>change bridge</source>
<translation>橋梁の変更</translation>
</message>
<message>
<source>change crews</source>
<translation>作業班の変更</translation>
</message>
<message>
<source>change damage</source>
<translation>被害の変更</translation>
</message>
<message>
<source>change name</source>
<translation>名前の変更</translation>
</message>
<message>
<source>change of “{field}”</source>
<translation>「{field}」の変更</translation>
</message>
<message>
<source>change the damage table</source>
<translation>被害表の変更</translation>
</message>
<message>
<source>change the safety rule</source>
<translation>安全確率の規則の変更</translation>
</message>
<message>
<source>change zone</source>
<translation>ゾーンの変更</translation>
</message>
<message>
<source>choose scenario</source>
<translation>シナリオの選択</translation>
</message>
<message>
<source>clear</source>
<translation>啓開</translation>
</message>
<message>
<source>clear trips</source>
<translation>トリップの消去</translation>
</message>
<message>
<source>close or open links</source>
<translation>通行止めの切り替え</translation>
</message>
<message>
<source>closed</source>
<translation>通行止め</translation>
</message>
<message>
<source>closed for this run</source>
<translation>今回の通行止め</translation>
</message>
<message>
<source>coasts, boundaries</source>
<translation>海岸線、行政界</translation>
</message>
<message>
<source>config.csv, column speed: the unit {unit} is not known. Use kph or mph.</source>
<translation>config.csv、列 speed：単位 {unit} は不明です。kph か mph を使ってください。</translation>
</message>
<message>
<source>crew-days</source>
<translation>班・日</translation>
</message>
<message>
<source>damaged</source>
<translation>被災</translation>
</message>
<message>
<source>day 0</source>
<translation>0日</translation>
</message>
<message>
<source>day {day:.1f}, to {name}</source>
<translation>{day:.1f}日、{name} へ</translation>
</message>
<message>
<source>days</source>
<translation>日</translation>
</message>
<message>
<source>delete</source>
<translation>削除</translation>
</message>
<message>
<source>delete bridge</source>
<translation>橋梁の削除</translation>
</message>
<message>
<source>delete damage</source>
<translation>被害の削除</translation>
</message>
<message>
<source>delete scenario</source>
<translation>シナリオの削除</translation>
</message>
<message>
<source>delete zone</source>
<translation>ゾーンの削除</translation>
</message>
<message>
<source>edit cells</source>
<translation>セルの編集</translation>
</message>
<message>
<source>edit trips</source>
<translation>トリップの編集</translation>
</message>
<message>
<source>en</source>
<translation>ja</translation>
</message>
<message>
<source>entry {number}</source>
<translation>{number}番目の項目</translation>
</message>
<message>
<source>from the file</source>
<translation>ファイルによる</translation>
</message>
<message>
<source>from the hazard</source>
<translation>ハザードによる</translation>
</message>
<message>
<source>from the intensity</source>
<translation>震度による</translation>
</message>
<message>
<source>h</source>
<translation>時間</translation>
</message>
<message>
<source>hardening</source>
<translation>耐震化</translation>
</message>
<message>
<source>it cannot be read from line {line}, column {column} on</source>
<translation>{line}行目の{column}文字目以降を読めません</translation>
</message>
<message>
<source>it comes twice</source>
<translation>重複しています</translation>
</message>
<message>
<source>it is empty</source>
<translation>空です</translation>
</message>
<message>
<source>it is not the text of a project</source>
<translation>プロジェクトのテキストではありません</translation>
</message>
<message>
<source>it must be WKT, such as LINESTRING (0 0, 1 1)</source>
<translation>LINESTRING (0 0, 1 1) のような WKT にしてください</translation>
</message>
<message>
<source>it must be a number</source>
<translation>数値にしてください</translation>
</message>
<message>
<source>it must be a whole number</source>
<translation>整数にしてください</translation>
</message>
<message>
<source>it must be one of {choices}</source>
<translation>{choices} のいずれかにしてください</translation>
</message>
<message>
<source>it must be text</source>
<translation>文字列にしてください</translation>
</message>
<message>
<source>it must be yes or no</source>
<translation>「はい」か「いいえ」にしてください</translation>
</message>
<message>
<source>it refers to the link {id}, which is not there</source>
<translation>存在しないリンク {id} を参照しています</translation>
</message>
<message>
<source>it refers to the node {id}, which is not there</source>
<translation>存在しないノード {id} を参照しています</translation>
</message>
<message>
<source>its format version is {version}</source>
<translation>形式のバージョンが {version} です</translation>
</message>
<message>
<source>its length</source>
<translation>リンクの長さ</translation>
</message>
<message>
<source>its mark could part thousands or decimals; choose the decimal mark (--decimal)</source>
<translation>桁区切りか小数点か判別できません。小数点の記号（--decimal）を選んでください</translation>
</message>
<message>
<source>keep all</source>
<translation>すべて残す</translation>
</message>
<message>
<source>km</source>
<translation>km</translation>
</message>
<message>
<source>km or min</source>
<translation>kmまたは分</translation>
</message>
<message>
<source>km {km} of {road}</source>
<translation>{road} の{km} km目</translation>
</message>
<message>
<source>km/h</source>
<translation>km/h</translation>
</message>
<message>
<source>km/km²</source>
<translation>km/km²</translation>
</message>
<message>
<source>largest</source>
<translation>最大</translation>
</message>
<message>
<source>length / speed</source>
<translation>長さ / 速度</translation>
</message>
<message>
<source>link {link} already has damage there</source>
<translation>リンク {link} のその位置にはすでに被害があります</translation>
</message>
<message>
<source>link {link} ends at {id}, which is not a node</source>
<translation>リンク {link} の端点 {id} はノードではありません</translation>
</message>
<message>
<source>m</source>
<translation>m</translation>
</message>
<message>
<source>make symmetric</source>
<translation>対称化</translation>
</message>
<message>
<source>make the OD table</source>
<translation>OD表の作成</translation>
</message>
<message>
<source>measured</source>
<translation>計測値</translation>
</message>
<message>
<source>merge nodes</source>
<translation>ノードの統合</translation>
</message>
<message>
<source>min</source>
<translation>分</translation>
</message>
<message>
<source>min/km</source>
<translation>分/km</translation>
</message>
<message>
<source>motorway to residential</source>
<translation>motorway～residential</translation>
</message>
<message>
<source>move</source>
<translation>移動</translation>
</message>
<message>
<source>move picture</source>
<translation>画像の移動</translation>
</message>
<message>
<source>never ends</source>
<translation>終了せず</translation>
</message>
<message>
<source>no</source>
<translation>いいえ</translation>
</message>
<message>
<source>no class</source>
<translation>クラスなし</translation>
</message>
<message>
<source>no limit</source>
<translation>上限なし</translation>
</message>
<message>
<source>none</source>
<translation>なし</translation>
</message>
<message>
<source>none: taken as {name}</source>
<translation>なし：{name} とみなす</translation>
</message>
<message>
<source>nudge</source>
<translation>微調整</translation>
</message>
<message>
<source>opportunities</source>
<translation>機会</translation>
</message>
<message>
<source>out of date, so it is run again</source>
<translation>結果が古いため再計算します</translation>
</message>
<message>
<source>paste</source>
<translation>貼り付け</translation>
</message>
<message>
<source>people</source>
<translation>人</translation>
</message>
<message>
<source>per km</source>
<translation>/km</translation>
</message>
<message>
<source>per km or min</source>
<translation>/kmまたは/分</translation>
</message>
<message>
<source>pixels</source>
<translation>ピクセル</translation>
</message>
<message>
<source>points or a table</source>
<translation>点データまたは表</translation>
</message>
<message>
<source>prepare drills</source>
<translation>訓練の準備</translation>
</message>
<message>
<source>regions</source>
<translation>地域</translation>
</message>
<message>
<source>remove ShakeMap</source>
<translation>ShakeMap の削除</translation>
</message>
<message>
<source>remove bend</source>
<translation>折れ点の削除</translation>
</message>
<message>
<source>remove bends</source>
<translation>折れ点の削除</translation>
</message>
<message>
<source>remove bridges</source>
<translation>橋梁の削除</translation>
</message>
<message>
<source>remove picture</source>
<translation>画像の削除</translation>
</message>
<message>
<source>rename scenario</source>
<translation>シナリオ名の変更</translation>
</message>
<message>
<source>repair</source>
<translation>復旧</translation>
</message>
<message>
<source>reshape zone</source>
<translation>ゾーンの変形</translation>
</message>
<message>
<source>reverse</source>
<translation>向きの反転</translation>
</message>
<message>
<source>row {row}</source>
<translation>{row}行目</translation>
</message>
<message>
<source>row {row} already gives its crews from that day</source>
<translation>その日からの班数は{row}行目にすでにあります</translation>
</message>
<message>
<source>row {row} has the same id</source>
<translation>{row}行目と ID が同じです</translation>
</message>
<message>
<source>run if ticked</source>
<translation>選ぶと計算します</translation>
</message>
<message>
<source>s</source>
<translation>秒</translation>
</message>
<message>
<source>set scale</source>
<translation>縮尺の設定</translation>
</message>
<message>
<source>split link</source>
<translation>リンクの分割</translation>
</message>
<message>
<source>strengthen the links</source>
<translation>リンクの補強</translation>
</message>
<message>
<source>such as a census mesh</source>
<translation>国勢調査のメッシュなど</translation>
</message>
<message>
<source>such as hospitals</source>
<translation>病院など</translation>
</message>
<message>
<source>such as who it is for, and the sources of the data</source>
<translation>提出先、データの出典など</translation>
</message>
<message>
<source>the corner</source>
<translation>角</translation>
</message>
<message>
<source>the file is read-only</source>
<translation>ファイルが読み取り専用です</translation>
</message>
<message>
<source>the first</source>
<translation>最初のもの</translation>
</message>
<message>
<source>the hazard along the link</source>
<translation>リンク沿いのハザード</translation>
</message>
<message>
<source>the last segment of link {link} is {count}</source>
<translation>リンク {link} の最後のセグメントは{count}です</translation>
</message>
<message>
<source>the link's own value</source>
<translation>リンク固有の値</translation>
</message>
<message>
<source>the open project</source>
<translation>開いているプロジェクト</translation>
</message>
<message>
<source>the present mean</source>
<translation>既存施設の平均</translation>
</message>
<message>
<source>the project's rule ({rule})</source>
<translation>プロジェクトの規則（{rule}）</translation>
</message>
<message>
<source>the widest gap</source>
<translation>最大の間隔</translation>
</message>
<message>
<source>there is no such link</source>
<translation>そのリンクはありません</translation>
</message>
<message>
<source>there is no such node</source>
<translation>そのノードはありません</translation>
</message>
<message>
<source>this run's setting ({rule})</source>
<translation>今回の設定（{rule}）</translation>
</message>
<message>
<source>times</source>
<translation>倍</translation>
</message>
<message>
<source>title the report</source>
<translation>報告書の表題の変更</translation>
</message>
<message>
<source>to place a table's rows</source>
<translation>表の各行の位置</translation>
</message>
<message>
<source>to suit the tolerance</source>
<translation>許容誤差に応じて</translation>
</message>
<message>
<source>up to 300</source>
<translation>300まで</translation>
</message>
<message>
<source>up to 60</source>
<translation>60まで</translation>
</message>
<message>
<source>use the strategy</source>
<translation>方針に従う</translation>
</message>
<message>
<source>use the trials</source>
<translation>試行回数に従う</translation>
</message>
<message>
<source>uses the result in its tab</source>
<translation>タブの結果を使用</translation>
</message>
<message>
<source>various</source>
<translation>複数の値</translation>
</message>
<message>
<source>veh/h</source>
<translation>台/時</translation>
</message>
<message>
<source>veh·min/h</source>
<translation>台・分/時</translation>
</message>
<message>
<source>yes</source>
<translation>はい</translation>
</message>
<message>
<source>{address} is not a scheduler's address. Write it as tcp://HOST:PORT or tls://HOST:PORT.</source>
<translation>{address} はスケジューラーのアドレスではありません。tcp://HOST:PORT か tls://HOST:PORT の形で書いてください。</translation>
</message>
<message>
<source>{arcs:,} arcs became {links:,} links: a two-way road is one link.</source>
<translation>{arcs:,}本のアークを{links:,}本のリンクにしました。双方向の道路は1リンクです。</translation>
</message>
<message>
<source>{a} and {b} are two nodes. If they are one place, spell them alike.</source>
<translation>{a} と {b} は別のノードです。同じ地点なら表記をそろえてください。</translation>
</message>
<message>
<source>{a} and {b} nearly touch but are not joined. Merge them if they are one place.</source>
<translation>{a} と {b} はごく近いのに接続されていません。同じ地点なら統合してください。</translation>
</message>
<message>
<source>{a} and {b}: {value}</source>
<translation>{a} と {b}：{value}</translation>
</message>
<message>
<source>{chance} chance of staying connected</source>
<translation>連結確率 {chance}</translation>
</message>
<message>
<source>{count:,.0f} people</source>
<translation>{count:,.0f}人</translation>
</message>
<message>
<source>{count:,} links</source>
<translation>{count:,}リンク</translation>
</message>
<message>
<source>{count:,} more; colours repeat</source>
<translation>ほか{count:,}件（色は繰り返し）</translation>
</message>
<message>
<source>{count:,} nodes</source>
<translation>{count:,}ノード</translation>
</message>
<message>
<source>{days:.1f} d</source>
<translation>{days:.1f}日</translation>
</message>
<message>
<source>{field} cannot be “{value}”: {why}.</source>
<translation>{field} に「{value}」は使えません：{why}。</translation>
</message>
<message>
<source>{file} announces {stated:,.0f} arcs but holds {found:,}.</source>
<translation>{file} のアーク数は{stated:,.0f}と記載されていますが、実際は{found:,}です。</translation>
</message>
<message>
<source>{file} announces {stated:,.0f} trips but holds {found:,.0f}.</source>
<translation>{file} のトリップ数は{stated:,.0f}と記載されていますが、実際は{found:,.0f}です。</translation>
</message>
<message>
<source>{file} cannot be played. {why}</source>
<translation>{file} は再生できません。{why}</translation>
</message>
<message>
<source>{file} cannot be read here. The kinds of file known are .qroad, {kinds}.</source>
<translation>{file} はここでは読み込めません。対応形式は .qroad、{kinds} です。</translation>
</message>
<message>
<source>{file} could not be read as {kind}: {why}.</source>
<translation>{file} を {kind} として読み込めませんでした：{why}。</translation>
</message>
<message>
<source>{file} could not be read: {why}.</source>
<translation>{file} を読み込めませんでした：{why}。</translation>
</message>
<message>
<source>{file} could not be written: {why}.</source>
<translation>{file} を書き込めませんでした：{why}。</translation>
</message>
<message>
<source>{file} has hyperedges, which are not roads.</source>
<translation>{file} には、道路ではないハイパーエッジがあります。</translation>
</message>
<message>
<source>{file} has more than {limit:,} links. Cut out the area you need.</source>
<translation>{file} のリンクは{limit:,}本を超えています。必要な範囲を切り出してください。</translation>
</message>
<message>
<source>{file} has more than {limit:,} rows.</source>
<translation>{file} は{limit:,}行を超えています。</translation>
</message>
<message>
<source>{file} has neither coordinates nor a link column.</source>
<translation>{file} には座標もリンクの列もありません。</translation>
</message>
<message>
<source>{file} has no .dbf file beside it, so it has no attributes.</source>
<translation>{file} と同じ場所に .dbf がないため、属性がありません。</translation>
</message>
<message>
<source>{file} has no PSA10, which bridges need.</source>
<translation>{file} には、橋梁に必要な PSA10 がありません。</translation>
</message>
<message>
<source>{file} has no coordinates, and names none of the nodes. Choose its columns, or add a file that places its rows (--locations).</source>
<translation>{file} には座標がなく、ノードの指定もありません。列を選ぶか、各行の位置を示すファイル（--locations）を追加してください。</translation>
</message>
<message>
<source>{file} has no coordinates.</source>
<translation>{file} には座標がありません。</translation>
</message>
<message>
<source>{file} has no {field} column; its headings are {headings}. Rename the column, or choose it (--column {table}.{field}=HEADING).</source>
<translation>{file} に {field} の列がありません。見出しは {headings} です。列名を変えるか、列を選んでください（--column {table}.{field}=HEADING）。</translation>
</message>
<message>
<source>{file} has several layers; {name} was read. You can choose another (--layer).</source>
<translation>{file} には複数のレイヤーがあり、{name} を読みました。他も選べます（--layer）。</translation>
</message>
<message>
<source>{file} has too many different attributes to make a table of.</source>
<translation>{file} は属性の種類が多すぎて、表にできません。</translation>
</message>
<message>
<source>{file} has two columns headed {heading}. Rename one.</source>
<translation>{file} には見出しが {heading} の列が2つあります。一方の名前を変えてください。</translation>
</message>
<message>
<source>{file} holds more than {limit:,} files.</source>
<translation>{file} に含まれるファイルは{limit:,}個を超えています。</translation>
</message>
<message>
<source>{file} holds no graph with nodes.</source>
<translation>{file} にはノードのあるグラフがありません。</translation>
</message>
<message>
<source>{file} holds no line that has a length.</source>
<translation>{file} には長さのある線がありません。</translation>
</message>
<message>
<source>{file} holds no lines, so it is not a network. Add it to one as a layer (--facilities, --population, --hazard, --bridges or --outlines).</source>
<translation>{file} には線がなく、道路網ではありません。道路網のレイヤー（--facilities、--population、--hazard、--bridges、--outlines）として追加してください。</translation>
</message>
<message>
<source>{file} holds no links.</source>
<translation>{file} にはリンクがありません。</translation>
</message>
<message>
<source>{file} holds no polygon with an intensity or closures per km.</source>
<translation>{file} には、震度か通行止め箇所/kmを持つポリゴンがありません。</translation>
</message>
<message>
<source>{file} holds no polygons or lines.</source>
<translation>{file} にはポリゴンも線もありません。</translation>
</message>
<message>
<source>{file} holds no roads of the classes {names}.</source>
<translation>{file} には種別 {names} の道路がありません。</translation>
</message>
<message>
<source>{file} holds no rows.</source>
<translation>{file} には行がありません。</translation>
</message>
<message>
<source>{file} holds no table of links.</source>
<translation>{file} にはリンクの表がありません。</translation>
</message>
<message>
<source>{file} holds {count:,} graphs, which were read as one network.</source>
<translation>{file} には{count:,}個のグラフがあり、1つのネットワークとして読み込みました。</translation>
</message>
<message>
<source>{file} is a ShakeMap, not a network. Add it to a network as its hazard (--hazard).</source>
<translation>{file} は道路網ではなく ShakeMap です。道路網のハザード（--hazard）として追加してください。</translation>
</message>
<message>
<source>{file} is a kind of workbook that cannot be read. Save it as .xlsx.</source>
<translation>{file} は読み込めない種類のブックです。.xlsx で保存してください。</translation>
</message>
<message>
<source>{file} is damaged: {why}. The file was not changed.</source>
<translation>{file} は壊れています：{why}。ファイルは変更していません。</translation>
</message>
<message>
<source>{file} is empty.</source>
<translation>{file} は空です。</translation>
</message>
<message>
<source>{file} is larger than {limit:g} GB. Cut out the area you need.</source>
<translation>{file} は{limit:g} GBを超えています。必要な範囲を切り出してください。</translation>
</message>
<message>
<source>{file} is left out: it is another drill, or another version of it.</source>
<translation>{file} は別の訓練か別の版のため、除外しました。</translation>
</message>
<message>
<source>{file} is left out: it is unfinished, on day {day:.1f}.</source>
<translation>{file} は{day:.1f}日で中断しているため、除外しました。</translation>
</message>
<message>
<source>{file} is nested more than {limit} levels deep.</source>
<translation>{file} の入れ子は{limit}段を超えています。</translation>
</message>
<message>
<source>{file} is not GeoJSON: it holds no features.</source>
<translation>{file} は GeoJSON ではありません。地物がありません。</translation>
</message>
<message>
<source>{file} is not a QuakeRoad project.</source>
<translation>{file} は QuakeRoad のプロジェクトではありません。</translation>
</message>
<message>
<source>{file} is not a ShakeMap grid with LON, LAT and PGV.</source>
<translation>{file} は LON、LAT、PGV を持つ ShakeMap グリッドではありません。</translation>
</message>
<message>
<source>{file} is not a kind of file that can be exported. Give a folder for CSV tables, or a name that ends in .gpkg, .geojson, .xlsx, .graphml, .gmns, .qroad, .png, .svg or .pdf.</source>
<translation>{file} はエクスポートできる形式ではありません。CSV 用のフォルダーか、.gpkg、.geojson、.xlsx、.graphml、.gmns、.qroad、.png、.svg、.pdf で終わる名前を指定してください。</translation>
</message>
<message>
<source>{file} is not a picture that can be read, or is too large. Save it as PNG or JPEG.</source>
<translation>{file} は読み込める画像でないか、大きすぎます。PNG か JPEG で保存してください。</translation>
</message>
<message>
<source>{file} is not a saved drill.</source>
<translation>{file} は保存済みの訓練ではありません。</translation>
</message>
<message>
<source>{file} is not a text file.</source>
<translation>{file} はテキストファイルではありません。</translation>
</message>
<message>
<source>{file} is not a {kind} file.</source>
<translation>{file} は {kind} ファイルではありません。</translation>
</message>
<message>
<source>{file} may be incomplete. Its server reported: {why}</source>
<translation>{file} は不完全な可能性があります。サーバーの報告：{why}</translation>
</message>
<message>
<source>{file} must end in .mp4 or .gif.</source>
<translation>{file} の拡張子は .mp4 か .gif にしてください。</translation>
</message>
<message>
<source>{file} must end in .png, .svg or .pdf.</source>
<translation>{file} の拡張子は .png、.svg、.pdf のいずれかにしてください。</translation>
</message>
<message>
<source>{file} must end in .qroad.</source>
<translation>{file} の拡張子は .qroad にしてください。</translation>
</message>
<message>
<source>{file} must end in .qroad. For other formats, use quakeroad export.</source>
<translation>{file} の拡張子は .qroad にしてください。他の形式には quakeroad export を使います。</translation>
</message>
<message>
<source>{file} names no coordinate system, so its coordinates were taken as {unit} (--crs, --length-unit).</source>
<translation>{file} に座標系の指定がないため、座標の単位を {unit} とみなしました（--crs、--length-unit）。</translation>
</message>
<message>
<source>{file} names no text encoding, and could be in several. Save it as UTF-8, or choose the text encoding (--encoding) that spells it right:</source>
<translation>{file} には文字コードの指定がなく、候補が複数あります。UTF-8 で保存し直すか、正しく読める文字コード（--encoding）を指定してください：</translation>
</message>
<message>
<source>{file} names no text encoding, and was read as {encoding}. If “{word}” is misspelt, choose the text encoding (--encoding).</source>
<translation>{file} には文字コードの指定がないため、{encoding} として読みました。「{word}」が文字化けしていれば、文字コード（--encoding）を指定してください。</translation>
</message>
<message>
<source>{file} needs its .shx and .dbf files beside it.</source>
<translation>{file} には、同じ場所に .shx と .dbf のファイルが必要です。</translation>
</message>
<message>
<source>{file} needs its network, {name}, beside it.</source>
<translation>{file} には、同じ場所に道路網 {name} が必要です。</translation>
</message>
<message>
<source>{file} states no units, so the usual cm/s and per cent of g were taken.</source>
<translation>{file} に単位の記載がないため、通常の cm/s と %g とみなしました。</translation>
</message>
<message>
<source>{file} unpacks to more than {limit:g} GB.</source>
<translation>{file} は展開すると{limit:g} GBを超えます。</translation>
</message>
<message>
<source>{file} was read as the {table} table.</source>
<translation>{file} を {table} の表として読みました。</translation>
</message>
<message>
<source>{file} was saved by a newer QuakeRoad (format {found}; this one reads up to {known}). Update QuakeRoad to open it.</source>
<translation>{file} は新しい QuakeRoad で保存されています（形式 {found}、この版は {known} まで対応）。開くには QuakeRoad を更新してください。</translation>
</message>
<message>
<source>{file} was saved by a newer QuakeRoad. Update QuakeRoad to open it.</source>
<translation>{file} は新しい QuakeRoad で保存されています。開くには QuakeRoad を更新してください。</translation>
</message>
<message>
<source>{file}, column {column}: the unit {unit} is not known. Use one of {units}.</source>
<translation>{file}、列 {column}：単位 {unit} は不明です。{units} のいずれかを使ってください。</translation>
</message>
<message>
<source>{file}, column {column}: “{value}” was taken as blank.</source>
<translation>{file}、列 {column}：「{value}」を空欄とみなしました。</translation>
</message>
<message>
<source>{file}, feature {number}: a coordinate is no number.</source>
<translation>{file}、地物 {number}：座標が数値ではありません。</translation>
</message>
<message>
<source>{file}, feature {number}: this is not a valid feature.</source>
<translation>{file}、地物 {number}：有効な地物ではありません。</translation>
</message>
<message>
<source>{file}, line {line}: this is not {encoding} text. Save the file as UTF-8, or choose its text encoding (--encoding).</source>
<translation>{file}、{line}行目：{encoding} のテキストではありません。UTF-8 で保存するか、文字コード（--encoding）を選んでください。</translation>
</message>
<message>
<source>{file}, row {row}, column {column} is empty – {why}.</source>
<translation>{file}、{row}行目、列 {column} が空です – {why}。</translation>
</message>
<message>
<source>{file}, row {row}, column {column}: “{value}” has no heading. A comma inside a number or a name needs quotation marks around the cell.</source>
<translation>{file}、{row}行目、列 {column}：「{value}」に見出しがありません。数値や名前にカンマを含むセルは引用符で囲んでください。</translation>
</message>
<message>
<source>{file}, row {row}, column {column}: “{value}” – {why}.</source>
<translation>{file}、{row}行目、列 {column}：「{value}」 – {why}。</translation>
</message>
<message>
<source>{file}, row {row}: a quotation mark is never closed.</source>
<translation>{file}、{row}行目：引用符が閉じていません。</translation>
</message>
<message>
<source>{file}, row {row}: there is no node “{value}”.</source>
<translation>{file}、{row}行目：ノード「{value}」はありません。</translation>
</message>
<message>
<source>{file}, row {row}: “{value}” needs a number.</source>
<translation>{file}、{row}行目：「{value}」には数値が必要です。</translation>
</message>
<message>
<source>{file}, row {row}: “{value}” should be an origin, or destination : trips.</source>
<translation>{file}、{row}行目：「{value}」は出発地か、「目的地 : トリップ数」の形にしてください。</translation>
</message>
<message>
<source>{file}, row {row}: “{value}” should give {names}.</source>
<translation>{file}、{row}行目：「{value}」には {names} が必要です。</translation>
</message>
<message>
<source>{file}, the heading of column {column}: “{value}” – {why}.</source>
<translation>{file}、列 {column} の見出し：「{value}」 – {why}。</translation>
</message>
<message>
<source>{file}: blank amounts that count as {value:g}: {count:,}.</source>
<translation>{file}：{value:g}とみなした空欄の数量：{count:,}件。</translation>
</message>
<message>
<source>{file}: bridge classes whose medians were read: {count:,}.</source>
<translation>{file}：中央値を読み込んだ橋梁クラス：{count:,}。</translation>
</message>
<message>
<source>{file}: bridges attached to links: {count:,}; left out, as over {metres:g} m from any link: {far:,}.</source>
<translation>{file}：リンクに対応付けた橋梁：{count:,}。どのリンクからも{metres:g} m超のため除外：{far:,}。</translation>
</message>
<message>
<source>{file}: columns cannot be parted by “{sign}”.</source>
<translation>{file}：「{sign}」では列を区切れません。</translation>
</message>
<message>
<source>{file}: each facility counts as 1.</source>
<translation>{file}：各施設を1と数えます。</translation>
</message>
<message>
<source>{file}: every line is shorter than the distance within which lines are joined.</source>
<translation>{file}：すべての線が接続距離より短くなっています。</translation>
</message>
<message>
<source>{file}: hazard zones: {count:,}; left out for want of an area or a value: {rest:,}.</source>
<translation>{file}：ハザードゾーン：{count:,}。範囲か値がないため除外：{rest:,}。</translation>
</message>
<message>
<source>{file}: its points do not make a whole grid.</source>
<translation>{file}：点が完全なグリッドになっていません。</translation>
</message>
<message>
<source>{file}: members that were not read: {names}.</source>
<translation>{file}：読み込まなかったメンバー：{names}。</translation>
</message>
<message>
<source>{file}: outlines: {count:,}.</source>
<translation>{file}：輪郭線：{count:,}。</translation>
</message>
<message>
<source>{file}: places over {km:g} km from any road were left out: {count:,}, holding {sum:,.0f}.</source>
<translation>{file}：どの道路からも{km:g} km超の地点を除外しました：{count:,}件（計{sum:,.0f}）。</translation>
</message>
<message>
<source>{file}: places over {km:g} km from any road: {count:,}, holding {sum:,.0f}. The furthest is {name}, at {most:,.1f} km. They count at their nearest nodes, unless you leave them out (--leave-out-beyond).</source>
<translation>{file}：どの道路からも{km:g} km超の地点が{count:,}件（計{sum:,.0f}）あります。最も遠いのは {name} で、{most:,.1f} kmです。除外（--leave-out-beyond）しない限り、最寄りのノードに含めます。</translation>
</message>
<message>
<source>{file}: points that were not used: {count:,}.</source>
<translation>{file}：使わなかった点：{count:,}件。</translation>
</message>
<message>
<source>{file}: polygons that were not used: {count:,}.</source>
<translation>{file}：使わなかったポリゴン：{count:,}件。</translation>
</message>
<message>
<source>{file}: records with no readable shape: {count:,}.</source>
<translation>{file}：形状を読めないレコード：{count:,}件。</translation>
</message>
<message>
<source>{file}: rows read as remarks, from row {row}: {count:,}.</source>
<translation>{file}：{row}行目以降を注記として読みました：{count:,}行。</translation>
</message>
<message>
<source>{file}: rows read as remarks, not as nodes: {rows}.</source>
<translation>{file}：ノードではなく注記として読んだ行：{rows}。</translation>
</message>
<message>
<source>{file}: rows that could not be placed were left out: {count:,} ({names}).</source>
<translation>{file}：位置を特定できない行を除外しました：{count:,}行（{names}）。</translation>
</message>
<message>
<source>{file}: rows that repeat a pair were added to it: {count:,}.</source>
<translation>{file}：同じペアの行を合算しました：{count:,}行。</translation>
</message>
<message>
<source>{file}: sums and former towns were left out, so that nobody counts twice.</source>
<translation>{file}：二重計上を避けるため、合計と旧市町村を除外しました。</translation>
</message>
<message>
<source>{file}: the amounts come from the column {column}.</source>
<translation>{file}：数量は列 {column} から読みました。</translation>
</message>
<message>
<source>{file}: the index of {field} is “{value}”, but columns count from 1.</source>
<translation>{file}：{field} の index が「{value}」ですが、列は1から数えます。</translation>
</message>
<message>
<source>{file}: the point ({x:g}, {y:g}) lies outside {name}, or too far from the roads. Check that longitude and latitude are not swapped, or choose the coordinate system (--crs).</source>
<translation>{file}：点 ({x:g}, {y:g}) は {name} の範囲外か、道路から離れすぎています。経度と緯度が逆でないか確認するか、座標系（--crs）を選んでください。</translation>
</message>
<message>
<source>{file}: the total in row {row} was left out.</source>
<translation>{file}：{row}行目の合計を除外しました。</translation>
</message>
<message>
<source>{file}: the unit {unit} of {field} is not known.</source>
<translation>{file}：{field} の単位 {unit} は不明です。</translation>
</message>
<message>
<source>{file}: there is no text encoding called {name}.</source>
<translation>{file}：{name} という文字コードはありません。</translation>
</message>
<message>
<source>{file}: these became nodes, though they have no link and no position: {names}.</source>
<translation>{file}：リンクも位置もありませんが、ノードとして読みました：{names}。</translation>
</message>
<message>
<source>{file}: tunnels and other features that are not bridges were left out: {count:,}.</source>
<translation>{file}：トンネルなど橋梁以外の地物を除外しました：{count:,}件。</translation>
</message>
<message>
<source>{file}: {column} does not fit the lines, so their own lengths were used.</source>
<translation>{file}：{column} が線と整合しないため、線の長さを使いました。</translation>
</message>
<message>
<source>{file}: {column} was taken as km. If it is not, choose the length unit (--length-unit).</source>
<translation>{file}：{column} を km とみなしました。違う場合は長さの単位（--length-unit）を選んでください。</translation>
</message>
<message>
<source>{file}: {column} was taken as {unit}, which fits the coordinates.</source>
<translation>{file}：{column} の単位を、座標と整合する {unit} とみなしました。</translation>
</message>
<message>
<source>{folder} holds a network's tables, which results would replace. Choose another.</source>
<translation>{folder} には道路網の表があり、結果で上書きされてしまいます。別の場所を選んでください。</translation>
</message>
<message>
<source>{folder} holds no links.csv, nor just one other network.</source>
<translation>{folder} には links.csv がなく、他の道路網も1つに定まりません。</translation>
</message>
<message>
<source>{folder} is not empty. Files with the same names will be replaced.</source>
<translation>{folder} は空ではありません。同じ名前のファイルは置き換えられます。</translation>
</message>
<message>
<source>{half:.3g} km</source>
<translation>{half:.3g} km</translation>
</message>
<message>
<source>{half:.3g} min</source>
<translation>{half:.3g}分</translation>
</message>
<message>
<source>{heading}, high</source>
<translation>{heading}（上限）</translation>
</message>
<message>
<source>{heading}, low</source>
<translation>{heading}（下限）</translation>
</message>
<message>
<source>{kind} {number}</source>
<translation>{kind} {number}</translation>
</message>
<message>
<source>{km:,.3f} km of road were drawn more than once, and count once.</source>
<translation>{km:,.3f} kmの道路が重複して描かれており、1回だけ数えます。</translation>
</message>
<message>
<source>{km:,g} km</source>
<translation>{km:,g} km</translation>
</message>
<message>
<source>{km} km of road, as {links:,} links between {nodes:,} nodes (towns and junctions).</source>
<translation>道路延長は{km} km で、{nodes:,}個のノード（都市と交差点）を{links:,}本のリンクが結びます。</translation>
</message>
<message>
<source>{length:,.2f} km</source>
<translation>{length:,.2f} km</translation>
</message>
<message>
<source>{length:,g} km</source>
<translation>{length:,g} km</translation>
</message>
<message>
<source>{length:g} m</source>
<translation>{length:g} m</translation>
</message>
<message>
<source>{length} as drawn</source>
<translation>図上で{length}</translation>
</message>
<message>
<source>{lines:,} lines became {links:,} links. Within {within:g} m, gaps closed: {gaps:,}; T-junctions joined: {tees:,}.</source>
<translation>{lines:,}本の線を{links:,}本のリンクにしました。{within:g} m以内で、閉じた隙間：{gaps:,}、接続したT字路：{tees:,}。</translation>
</message>
<message>
<source>{links:,} links may close, but the exact method can visit every state of at most {most}. Choose bounds or sampling.</source>
<translation>途絶しうるリンクは{links:,}本ですが、厳密法で全状態を調べられるのは{most}本までです。上下限値か抽出を選んでください。</translation>
</message>
<message>
<source>{long:,.4g} km by {wide:,.4g} km, with {nodes:,} nodes and {links:,} links.</source>
<translation>{long:,.4g} km × {wide:,.4g} km、{nodes:,}ノード、{links:,}リンク。</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low}～{high}</translation>
</message>
<message>
<source>{names} and {count:,} more</source>
<translation>{names} ほか{count:,}件</translation>
</message>
<message>
<source>{name} (gone)</source>
<translation>{name}（削除済み）</translation>
</message>
<message>
<source>{name} already exists.</source>
<translation>{name} はすでに存在します。</translation>
</message>
<message>
<source>{name} has been changed by another program since you opened or saved it.</source>
<translation>{name} は、開いた後または保存した後に、他のプログラムで変更されています。</translation>
</message>
<message>
<source>{name} was opened.</source>
<translation>{name} を開きました。</translation>
</message>
<message>
<source>{name}: {value}</source>
<translation>{name}：{value}</translation>
</message>
<message>
<source>{nodes:,} nodes have people, so they were gathered to the nearest of {zones:,} zones.</source>
<translation>人口のあるノードが{nodes:,}個あるため、{zones:,}個のゾーンのうち最寄りのものに集約しました。</translation>
</message>
<message>
<source>{nodes:,} nodes, {links:,} links, {km:,.1f} km</source>
<translation>{nodes:,}ノード、{links:,}リンク、{km:,.1f} km</translation>
</message>
<message>
<source>{node} nearly touches link {link} but is not joined to it.</source>
<translation>{node} はリンク {link} にごく近いのに接続されていません。</translation>
</message>
<message>
<source>{outside:,} of the {count:,} corridors lie outside the fitted range: {low:.3g} to {high:.3g} km/km² at this safety, and up to {columns} columns. The table of pairs marks them.</source>
<translation>{count:,}本の回廊のうち{outside:,}本が適用範囲（この安全確率で{low:.3g}～{high:.3g} km/km²、{columns}列まで）の外です。ペアの表に示しています。</translation>
</message>
<message>
<source>{problem} Such values were left blank: {count:,}.</source>
<translation>{problem} このような値は空欄にしました：{count:,}件。</translation>
</message>
<message>
<source>{rate:g} closures per km</source>
<translation>通行止め{rate:g}箇所/km</translation>
</message>
<message>
<source>{road} is fully repaired.</source>
<translation>{road} が全面復旧。</translation>
</message>
<message>
<source>{road} opens with one lane.</source>
<translation>{road} が片側通行で開通。</translation>
</message>
<message>
<source>{road} opens, fully repaired.</source>
<translation>{road} が全面復旧して開通。</translation>
</message>
<message>
<source>{road}, km {km}: closed</source>
<translation>{road} {km} km目：通行止め</translation>
</message>
<message>
<source>{road}, km {km}: one lane</source>
<translation>{road} {km} km目：片側通行</translation>
</message>
<message>
<source>{rule}: {count:,}</source>
<translation>{rule}：{count:,}</translation>
</message>
<message>
<source>{section} has the id {id} twice</source>
<translation>{section} で ID {id} が重複しています</translation>
</message>
<message>
<source>{shape}, sized to {density:g} km of road on each km².</source>
<translation>{shape}、リンク密度 {density:g} km/km²。</translation>
</message>
<message>
<source>{share:.1%} more loss than the searched plan, and better than {count} of the seven strategies.</source>
<translation>探索計画より損失が{share:.1%}多く、7つの方針のうち{count}つを上回りました。</translation>
</message>
<message>
<source>{stage}: gap {gap:.1e}</source>
<translation>{stage}：ギャップ {gap:.1e}</translation>
</message>
<message>
<source>{stage}: the run stopped at a gap of {reached:.1e}, short of the {gap:.1e} asked for but close enough to equilibrium for planning.</source>
<translation>{stage}：ギャップ{reached:.1e}で終了しました。指定の{gap:.1e}には達していませんが、計画には十分な精度です。</translation>
</message>
<message>
<source>{stage}: the run stopped at a gap of {reached:.1e}, short of the {gap:.1e} asked for. The figures are not yet in equilibrium.</source>
<translation>{stage}：ギャップ{reached:.1e}で終了し、指定の{gap:.1e}に達していません。数値はまだ均衡状態ではありません。</translation>
</message>
<message>
<source>{start} – {end} (link {id})</source>
<translation>{start} – {end}（リンク {id}）</translation>
</message>
<message>
<source>{study} was left out: its result is out of date or unfinished. Run it, and export again.</source>
<translation>「{study}」は結果が古いか計算中のため、含めませんでした。実行してから、もう一度エクスポートしてください。</translation>
</message>
<message>
<source>{study} was left out: {why}</source>
<translation>{study} は省きました：{why}</translation>
</message>
<message>
<source>{study}: {why}</source>
<translation>{study}：{why}</translation>
</message>
<message>
<source>{subject}: by delay limit</source>
<translation>{subject}：許容時間比別</translation>
</message>
<message>
<source>{subject}: by loss limit</source>
<translation>{subject}：許容減少率別</translation>
</message>
<message>
<source>{subject}: the bounds close in</source>
<translation>{subject}：上下限値の収束</translation>
</message>
<message>
<source>{table} ({rows:,} rows)</source>
<translation>{table}（{rows:,}行）</translation>
</message>
<message>
<source>{table}, row {row}, “{column}” is “{value}”, but {why}.</source>
<translation>{table} の{row}行目、「{column}」の値「{value}」は使えません：{why}。</translation>
</message>
<message>
<source>{team}: {verdict}</source>
<translation>{team}：{verdict}</translation>
</message>
<message>
<source>{town} ({people:,.0f} people)</source>
<translation>{town}（{people:,.0f}人）</translation>
</message>
<message>
<source>{trials:,} earthquakes sampled</source>
<translation>{trials:,}回の地震を抽出済み</translation>
</message>
<message>
<source>{trips:,.0f} veh/h in all</source>
<translation>合計 {trips:,.0f} 台/時</translation>
</message>
<message>
<source>{trips:,.6g} veh/h from {origin} have no route to {destinations}.</source>
<translation>{origin} 発の{trips:,.6g}台/時に、{destinations} への経路がありません。</translation>
</message>
<message>
<source>{trips} trips an hour are given up because they take too long.</source>
<translation>毎時{trips}トリップが、時間がかかりすぎて取りやめになります。</translation>
</message>
<message>
<source>{trips} trips an hour are made, and take {minutes} minutes on average.</source>
<translation>毎時{trips}トリップが行われ、平均{minutes}分かかります。</translation>
</message>
<message>
<source>{trips} trips an hour have no route.</source>
<translation>毎時{trips}トリップに経路がありません。</translation>
</message>
<message>
<source>{value:g} closures per km</source>
<translation>1 kmあたり通行止め{value:g}箇所</translation>
</message>
<message>
<source>{value:g} for every link</source>
<translation>全リンクで{value:g}</translation>
</message>
<message>
<source>{value:g} per km</source>
<translation>1 kmあたり{value:g}</translation>
</message>
<message>
<source>{volume:,.0f} veh/h</source>
<translation>{volume:,.0f} 台/時</translation>
</message>
<message>
<source>{ways:,} ways became {links:,} links. Road classes: {names}.</source>
<translation>{ways:,}本のウェイを{links:,}本のリンクにしました。道路種別：{names}。</translation>
</message>
<message>
<source>{where} is missing</source>
<translation>{where} がありません</translation>
</message>
<message>
<source>{where} is not part of this format</source>
<translation>{where} はこの形式にない項目です</translation>
</message>
<message>
<source>{where} is {value}: {why}</source>
<translation>{where} が {value} です：{why}</translation>
</message>
<message>
<source>{where} is {value}: {why}.</source>
<translation>{where} が {value} です：{why}。</translation>
</message>
<message>
<source>{why}

Your work is still open. Use Save as to put it elsewhere.</source>
<translation>{why}

作業内容は開いたままです。「名前を付けて保存」で別の場所に保存してください。</translation>
</message>
<message>
<source>“{kind}” closes the road, so it needs some work to clear.</source>
<translation>「{kind}」は通行止めになるため、啓開の作業量が必要です。</translation>
</message>
<message>
<source>“{kind}” needs some work to repair, and none to clear.</source>
<translation>「{kind}」には復旧の作業量が必要で、啓開の作業量は不要です。</translation>
</message>
<message>
<source>▲ this team</source>
<translation>▲ このチーム</translation>
</message>
</context>
</TS>
