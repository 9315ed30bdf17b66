<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>MagSurvey</name>
    <message>
      <source>Choose the squares' data files; a .hdr file is only a header.</source>
      <translation>请选择方格的数据文件；.hdr 文件只是文件头。</translation>
    </message>
    <message>
      <source>Assembled {count} squares, with traverses {traverse:.3g} m apart and a reading every {reading:.3g} m.</source>
      <translation>已拼接 {count} 个方格，线距 {traverse:.3g} m，点距 {reading:.3g} m。</translation>
    </message>
    <message>
      <source>The layout planned traverses {planned:g} m apart. If they were walked so, the files lack traverses and are stretched: fill them with 2047.5.</source>
      <translation>布设时的线距为 {planned:g} m。若确按此施测，则文件缺少测线并已被拉伸：请用 2047.5 补齐。</translation>
    </message>
    <message>
      <source>These squares have no file and are left empty: {names}.</source>
      <translation>以下方格没有文件，已留空：{names}。</translation>
    </message>
    <message>
      <source>{name} has no starting direction that picks one side of its square. Choose the start corner yourself.</source>
      <translation>{name} 的起始方向无法确定方格的某一条边。请自行选择起始角。</translation>
    </message>
    <message>
      <source>The starting direction in these headers is not the one used: {files}. If the headers are right, take the start corner from them.</source>
      <translation>以下文件头中的起始方向与所用方向不同：{files}。若文件头正确，请改为按文件头确定起始角。</translation>
    </message>
    <message>
      <source>The readings do not show whether the rows of the matrices zigzag, so the layout's pattern is followed. Set the row order to be sure.</source>
      <translation>无法从读数判断矩阵各行是否为往返测量，因此按布设的行走方式处理。请设置行序以确保无误。</translation>
    </message>
    <message>
      <source>Every second row of the matrices was reversed (zigzag).</source>
      <translation>矩阵已隔行反向（往返测量）。</translation>
    </message>
    <message>
      <source>The rows of the matrices all run the same way.</source>
      <translation>矩阵各行方向相同。</translation>
    </message>
    <message>
      <source>The squares hold only dummy readings. Check the files.</source>
      <translation>方格中只有空值。请检查文件。</translation>
    </message>
    <message>
      <source>Removed {count:,} spikes, against a noise of {noise:.3g}.</source>
      <translation>已去除 {count:,} 个跳点，噪声为 {noise:.3g}。</translation>
    </message>
    <message>
      <source>The lower limit ({low:g}) must be below the upper ({high:g}).</source>
      <translation>下限（{low:g}）必须小于上限（{high:g}）。</translation>
    </message>
    <message>
      <source>Clipped {count:,} cells to the range from {low:g} to {high:g}.</source>
      <translation>已将 {count:,} 个像元限幅到 {low:g} 至 {high:g}。</translation>
    </message>
    <message>
      <source>The stagger varies from traverse to traverse; each was fitted.</source>
      <translation>各测线的错位量不同，已逐条拟合。</translation>
    </message>
    <message>
      <source>No common stagger was found: either there is none, or too few features cross the traverses. If you can see some, give the shift. If the raster was gridded from readings, use the lag correction on them and grid again.</source>
      <translation>未发现一致的错位：可能没有错位，或横穿测线的异常太少。若能看出错位，请给出错位量。若栅格由读数网格化而来，请对读数作滞后改正后重新网格化。</translation>
    </message>
    <message>
      <source>Stagger between neighbouring traverses: {shift:.2f} m ({cells:.2f} cells); from {low:.2f} to {high:.2f} m in single squares.</source>
      <translation>相邻测线的错位：{shift:.2f} m（{cells:.2f} 个像元）；各方格为 {low:.2f} 至 {high:.2f} m。</translation>
    </message>
    <message>
      <source>Only the 1st, 3rd, 5th… traverses were moved.</source>
      <translation>只移动了第 1、3、5… 条测线。</translation>
    </message>
    <message>
      <source>Only the 2nd, 4th, 6th… traverses were moved.</source>
      <translation>只移动了第 2、4、6… 条测线。</translation>
    </message>
    <message>
      <source>Both directions were moved by half of it. If one direction was in its true place, choose the other under 'Traverses to move'.</source>
      <translation>往返两个方向各移动了错位量的一半。若某一方向原本位置正确，请在“要移动的测线”中选择另一方向。</translation>
    </message>
    <message>
      <source>No squares were given. Squares along each traverse, as the stripes show: {count}.</source>
      <translation>未给出方格。根据条带判断，沿每条测线有 {count} 个方格。</translation>
    </message>
    <message>
      <source>Levelled {count:,} traverses. The stripes had an RMS of {rms:.3g}.</source>
      <translation>已调平 {count:,} 条测线。条带的均方根为 {rms:.3g}。</translation>
    </message>
    <message>
      <source>No two squares share an edge with readings, so nothing was changed.</source>
      <translation>没有任何两个方格的公共边上有读数，因此未作改动。</translation>
    </message>
    <message>
      <source>Matched {count} edges. The RMS step fell from {before:.3g} to {after:.3g}.</source>
      <translation>已匹配 {count} 条边。台阶的均方根由 {before:.3g} 降至 {after:.3g}。</translation>
    </message>
    <message>
      <source>These squares do not lie on one regular grid with the others: {names}. Assemble each grid by itself, using 'Selected features only'.</source>
      <translation>以下方格与其他方格不在同一规则测网上：{names}。请用“仅选中的要素”分别拼接各测网。</translation>
    </message>
    <message>
      <source>These files do not name exactly one square: {files}. Put the square's name in each file's name, as in site_{example}.dat. The squares are: {names}.</source>
      <translation>以下文件名未能唯一指明一个方格：{files}。请在文件名中写入方格名，如 site_{example}.dat。现有方格：{names}。</translation>
    </message>
    <message>
      <source>Files were matched by the squares' numbers. Check them: {pairs}.</source>
      <translation>文件已按方格序号匹配。请核对：{pairs}。</translation>
    </message>
    <message>
      <source>Square {name} has more than one file: {files}. Keep only one.</source>
      <translation>方格 {name} 有多个文件：{files}。请只保留一个。</translation>
    </message>
    <message>
      <source>The stripes run obliquely, at {azimuth:.1f}°, and were taken for traverses. If they are plough marks, set the direction of the traverses.</source>
      <translation>条带斜向延伸，方位角 {azimuth:.1f}°，已按测线处理。若它们是犁沟，请设置测线方向。</translation>
    </message>
    <message>
      <source>{name} has no positions to place.</source>
      <translation>{name} 没有可配准的位置。</translation>
    </message>
    <message>
      <source>{count} pegs lack a position or local coordinates, and are left out.</source>
      <translation>{count} 个角桩缺少位置或局部坐标，已略去。</translation>
    </message>
    <message>
      <source>The pegs' local coordinates are taken from '{x}' and '{y}'.</source>
      <translation>角桩的局部坐标取自“{x}”和“{y}”。</translation>
    </message>
    <message>
      <source>Choose the two fields of {name} that hold each peg's local x and y.</source>
      <translation>请选择 {name} 中存放角桩局部 x 和 y 的两个字段。</translation>
    </message>
    <message>
      <source>The layer</source>
      <translation>该图层</translation>
    </message>
    <message>
      <source>At least two pegs are needed, apart both on the map and on the local grid.</source>
      <translation>至少需要两个角桩，且在地图上和局部坐标系中都不重合。</translation>
    </message>
    <message>
      <source>An affine fit needs three pegs that are not in one line.</source>
      <translation>仿射拟合需要三个不共线的角桩。</translation>
    </message>
    <message>
      <source>The pegs fit only as a mirror image. Check that x and y are not swapped, or change the setting for a mirrored local grid.</source>
      <translation>角桩只有镜像后才能吻合。请检查 x 和 y 是否互换，或更改局部坐标系的镜像设置。</translation>
    </message>
    <message>
      <source>The local y axis points to {azimuth:.2f}° from true north, at a scale of {scale:.5f}. RMS residual {rms:.3f} m; by peg: {residuals}.</source>
      <translation>局部 y 轴的真方位角为 {azimuth:.2f}°，比例为 {scale:.5f}。残差均方根 {rms:.3f} m；各角桩：{residuals}。</translation>
    </message>
    <message>
      <source>Peg {name} is {residual:.2f} m from its place on the local grid. Check it.</source>
      <translation>角桩 {name} 偏离其在局部坐标系中的位置 {residual:.2f} m。请检查。</translation>
    </message>
    <message>
      <source>So few pegs always fit exactly. Add one to check the placement.</source>
      <translation>角桩这么少时总能完全吻合。请增加一个以检核配准。</translation>
    </message>
    <message>
      <source>{file} is the wrong size for square {name} ({length:.4g} by {width:.4g} m): {problem}. Check that it is the right file, and fill a part square with 2047.5.</source>
      <translation>{file} 与方格 {name}（{length:.4g} × {width:.4g} m）的大小不符：{problem}。请确认文件无误，不完整的方格请用 2047.5 补齐。</translation>
    </message>
    <message>
      <source>it has {found} traverses by readings, and {wanted} are expected</source>
      <translation>其测线数 × 读数个数为 {found}，应为 {wanted}</translation>
    </message>
    <message>
      <source>its header says {size} m</source>
      <translation>文件头写的是 {size} m</translation>
    </message>
    <message>
      <source>{shape} values do not divide it</source>
      <translation>{shape} 个数值不能将其等分</translation>
    </message>
    <message>
      <source>a reading has no coordinates</source>
      <translation>有读数没有坐标</translation>
    </message>
    <message>
      <source>some places have two readings</source>
      <translation>有些位置有两个读数</translation>
    </message>
    <message>
      <source>{file} has {count:,} of the {whole:,} readings of square {name}.</source>
      <translation>{file} 只有方格 {name} 全部 {whole:,} 个读数中的 {count:,} 个。</translation>
    </message>
    <message>
      <source>its coordinates, from {low:g} to {high:g}, do not fall on its cells</source>
      <translation>其坐标（{low:g} 至 {high:g}）没有落在方格的像元上</translation>
    </message>
    <message>
      <source>Sensors are told apart by the field '{field}'.</source>
      <translation>按字段“{field}”区分探头。</translation>
    </message>
    <message>
      <source>Destriping compares lines that lie side by side, and fewer than {least} were found. Check the line field, or choose zero median.</source>
      <translation>去条带需要比较并排的测线，但找到的不足 {least} 条。请检查线号字段，或选择中位数归零。</translation>
    </message>
    <message>
      <source>A square of {size:g} m is less than two cells across. Give it in metres.</source>
      <translation>边长 {size:g} m 的方格不足两个像元宽。请以米为单位给出。</translation>
    </message>
    <message>
      <source>The squares do not line up with the cells of {name}. Choose the layout that the raster was assembled on, or leave the squares out.</source>
      <translation>方格与 {name} 的像元没有对齐。请选择拼接该栅格时所用的方格，或不给出方格。</translation>
    </message>
    <message>
      <source>the raster</source>
      <translation>该栅格</translation>
    </message>
    <message>
      <source>The traverses are taken to be the raster's columns.</source>
      <translation>以栅格的列为测线。</translation>
    </message>
    <message>
      <source>The traverses are taken to be the raster's rows.</source>
      <translation>以栅格的行为测线。</translation>
    </message>
    <message>
      <source>Hole {hole} was left out: its field is about {size:.4g} nT, which is not the Earth's. Set the field unit, and give the readings with the normal field in them.</source>
      <translation>已略去钻孔 {hole}：其磁场约为 {size:.4g} nT，不是地磁场的量级。请设置磁场单位，并提供含正常场的读数。</translation>
    </message>
    <message>
      <source>Hole {hole} has no reading at {depths} m.</source>
      <translation>钻孔 {hole} 在 {depths} m 处没有读数。</translation>
    </message>
    <message>
      <source>Hole {hole} is nearly vertical at {depths} m. The probe has no azimuth there, so the horizontal vector is left empty.</source>
      <translation>钻孔 {hole} 在 {depths} m 处近于直孔。探管在该段无法定向，水平矢量留空。</translation>
    </message>
    <message>
      <source>Hole {hole} was continued straight at {depths} m, far below its last survey station.</source>
      <translation>钻孔 {hole} 的 {depths} m 段远在最后一个测斜点以下，已按直线延伸。</translation>
    </message>
    <message>
      <source>Hole {hole} is inside magnetic rock at {depths} m.</source>
      <translation>钻孔 {hole} 在 {depths} m 处位于磁性岩石内。</translation>
    </message>
    <message>
      <source>Hole {hole}: if the probe lost the high side there, dZ is wrong by up to {error:.0f} nT.</source>
      <translation>钻孔 {hole}：若探管在该段丢失高边，dZ 的误差可达 {error:.0f} nT。</translation>
    </message>
    <message>
      <source>Hole {hole}: even the quietest readings are {offset:.0f} nT from the normal field. Unless the whole hole is near a body, check the probe frame, the azimuths and the normal field.</source>
      <translation>钻孔 {hole}：最平静的读数与正常场仍相差 {offset:.0f} nT。除非全孔都靠近磁性体，否则请检查探管坐标系、方位角和正常场。</translation>
    </message>
    <message>
      <source>{frame}, with X and Y swapped the other way</source>
      <translation>{frame}，且 X、Y 的互换设置与当前相反</translation>
    </message>
    <message>
      <source>The log fits far better as: {frame}.</source>
      <translation>按以下方式处理，测井数据吻合得好得多：{frame}。</translation>
    </message>
    <message>
      <source>Hole {hole}: in its quietest part the probe's azimuth differs from the survey's by {turn:+.2f}°.</source>
      <translation>钻孔 {hole}：在最平静的孔段，探管方位角与测斜方位角相差 {turn:+.2f}°。</translation>
    </message>
    <message>
      <source>Check which north the survey's azimuths are from.</source>
      <translation>请检查测斜方位角以哪个北为基准。</translation>
    </message>
    <message>
      <source>Hole {hole}: the survey's azimuth swings at {depths} m, as a compass would near this anomaly. If it is from a compass, the horizontal vectors and the target will be wrong: use a gyro survey, or delete the survey's stations at those depths.</source>
      <translation>钻孔 {hole}：测斜方位角在 {depths} m 处发生摆动，与罗盘受该异常干扰时的表现一致。若方位角由罗盘测得，水平矢量和目标体位置都会出错：请改用陀螺测斜，或删除这些深度上的测斜点。</translation>
    </message>
    <message>
      <source>North-east-down (X true north, Y east, Z down)</source>
      <translation>北东地坐标系（X 指真北，Y 指东，Z 向下）</translation>
    </message>
    <message>
      <source>Gimballed (X level to the right, Y level along the hole's azimuth, Z down)</source>
      <translation>垂向系统（X 水平向右，Y 水平指向钻孔方位，Z 向下）</translation>
    </message>
    <message>
      <source>Hole axis (X to the high side, Y to the right, Z down the hole)</source>
      <translation>轴向系统（X 指高边，Y 向右，Z 沿孔轴向下）</translation>
    </message>
    <message>
      <source>Detect from the heading and the values</source>
      <translation>根据列名和数值自动判断</translation>
    </message>
    <message>
      <source>Dip, negative down (vertical is -90)</source>
      <translation>倾角，向下为负（直孔为 -90）</translation>
    </message>
    <message>
      <source>Dip, positive down (vertical is 90)</source>
      <translation>倾角，向下为正（直孔为 90）</translation>
    </message>
    <message>
      <source>Angle from vertical (vertical is 0)</source>
      <translation>天顶角（直孔为 0）</translation>
    </message>
    <message>
      <source>True north, unless the heading says grid or magnetic</source>
      <translation>真北（列名注明坐标北或磁北时除外）</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>真北</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>坐标北</translation>
    </message>
    <message>
      <source>Magnetic north</source>
      <translation>磁北</translation>
    </message>
    <message>
      <source>Whichever predicts the assays better</source>
      <translation>取预测化验品位较准者</translation>
    </message>
    <message>
      <source>Straight line</source>
      <translation>直线</translation>
    </message>
    <message>
      <source>Power law</source>
      <translation>幂函数</translation>
    </message>
    <message>
      <source>The simplest source that fits</source>
      <translation>能够拟合的最简单场源</translation>
    </message>
    <message>
      <source>Dipole (a compact body)</source>
      <translation>磁偶极子（等轴状磁性体）</translation>
    </message>
    <message>
      <source>Pole (the end of a very long body)</source>
      <translation>单磁极（延深很大的磁性体的端部）</translation>
    </message>
    <message>
      <source>Two poles (a long body magnetised along its length)</source>
      <translation>双磁极（顺轴磁化的长形磁性体）</translation>
    </message>
    <message>
      <source>Rod (a long body magnetised in any direction)</source>
      <translation>柱体（任意方向磁化的长形磁性体）</translation>
    </message>
    <message>
      <source>Plate (a thin sheet or lens)</source>
      <translation>板状体（薄板或透镜体）</translation>
    </message>
    <message>
      <source>Two dipoles</source>
      <translation>两个磁偶极子</translation>
    </message>
    <message>
      <source>Vector intersection</source>
      <translation>矢量交会</translation>
    </message>
    <message>
      <source>Together where they see the same source</source>
      <translation>反映同一场源的钻孔联合拟合</translation>
    </message>
    <message>
      <source>All together</source>
      <translation>全部联合拟合</translation>
    </message>
    <message>
      <source>Each on its own</source>
      <translation>各孔单独拟合</translation>
    </message>
    <message>
      <source>{name} has no rows.</source>
      <translation>{name} 没有数据行。</translation>
    </message>
    <message>
      <source>{name} has no collar with a name, a position and an elevation.</source>
      <translation>{name} 中没有同时具备孔号、位置和高程的孔口。</translation>
    </message>
    <message>
      <source>{name}: {count} rows name no hole and were left out.</source>
      <translation>{name}：{count} 行没有孔号，已略去。</translation>
    </message>
    <message>
      <source>{name}: these holes are not among the usable ones and were left out: {holes}.</source>
      <translation>{name}：以下钻孔不在可用钻孔之列，已略去：{holes}。</translation>
    </message>
    <message>
      <source>{name}: rows that name no hole were taken to be of the hole above them.</source>
      <translation>{name}：没有孔号的行已归入其上方的钻孔。</translation>
    </message>
    <message>
      <source>{name} does not say which hole its rows belong to. Add a column 'hole', or name the file after the hole.</source>
      <translation>{name} 未说明各行属于哪个钻孔。请添加“hole”列，或以孔号命名文件。</translation>
    </message>
    <message>
      <source>{name} was taken to be of hole {hole}.</source>
      <translation>已将 {name} 视为钻孔 {hole} 的数据。</translation>
    </message>
    <message>
      <source>{name}: '{east}' was taken for the easting and '{north}' for the northing.</source>
      <translation>{name}：以“{east}”为东坐标，以“{north}”为北坐标。</translation>
    </message>
    <message>
      <source>On Gauss-Krüger grids X is the northing. If it is here, rename X to 'northing' and Y to 'easting'.</source>
      <translation>高斯-克吕格坐标中 X 是北坐标。若此处如此，请将 X 改名为“northing”或“北坐标”，Y 改名为“easting”或“东坐标”。</translation>
    </message>
    <message>
      <source>Longitudes and latitudes were taken to be on WGS 84.</source>
      <translation>经纬度按 WGS 84 处理。</translation>
    </message>
    <message>
      <source>{name} has no CRS, so it is a local grid in {unit} with y to the north.</source>
      <translation>{name} 没有坐标系，按局部坐标系处理，单位为{unit}，y 轴指北。</translation>
    </message>
    <message>
      <source>{name}: elevations are the points' Z, in {unit}.</source>
      <translation>{name}：高程取自点的 Z 值，单位为{unit}。</translation>
    </message>
    <message>
      <source>{name} has no column 'elevation_m', so every collar was put at elevation 0.</source>
      <translation>{name} 没有“elevation_m”列，所有孔口高程均取 0。</translation>
    </message>
    <message>
      <source>Hole {hole} was left out: its collar has no position or no elevation.</source>
      <translation>已略去钻孔 {hole}：其孔口缺少位置或高程。</translation>
    </message>
    <message>
      <source>Hole {hole} was left out: it has several collars in different places.</source>
      <translation>已略去钻孔 {hole}：它有多个位置不同的孔口。</translation>
    </message>
    <message>
      <source>{name} has no column that can be taken for '{usual}'. Its columns are: {fields}. Check that it is the right table, or rename the column to '{usual}'.</source>
      <translation>{name} 中没有可作为“{usual}”的列。现有的列为：{fields}。请确认表格无误，或将相应的列改名为“{usual}”。</translation>
    </message>
    <message>
      <source>{name}: '{column}' states no unit and was read as {unit}. If that is wrong, set the length unit.</source>
      <translation>{name}：“{column}”未注明单位，已按{unit}读取。若不对，请设置长度单位。</translation>
    </message>
    <message>
      <source>{name}: '{column}' was read as {unit}.</source>
      <translation>{name}：“{column}”已按{unit}读取。</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>英尺</translation>
    </message>
    <message>
      <source>metres</source>
      <translation>米</translation>
    </message>
    <message>
      <source>units of {metres:g} m</source>
      <translation>{metres:g} m 的单位</translation>
    </message>
    <message>
      <source>{name}: '{column}' was read as: {convention}.</source>
      <translation>{name}：“{column}”的读法为：{convention}。</translation>
    </message>
    <message>
      <source>The values allow another reading; set the dip convention to be sure.</source>
      <translation>这些数值也可作别的解释；请设置倾角约定以确保无误。</translation>
    </message>
    <message>
      <source>Magnetic azimuths need a declination. Enter one.</source>
      <translation>磁方位角需要磁偏角，请输入。</translation>
    </message>
    <message>
      <source>{name}: '{column}' is measured from: {north}. Turned {turn:+.2f}° to the map.</source>
      <translation>{name}：“{column}”的基准为：{north}。转到地图方向时旋转了 {turn:+.2f}°。</translation>
    </message>
    <message>
      <source>Hole {hole} was left out: {why}</source>
      <translation>已略去钻孔 {hole}：{why}</translation>
    </message>
    <message>
      <source>No hole could be desurveyed.</source>
      <translation>没有任何钻孔能计算出轨迹。</translation>
    </message>
    <message>
      <source>No hole of {surveys} is in {collars}, which has: {holes}. Give the holes the same names in both.</source>
      <translation>{surveys} 中的钻孔均不在 {collars} 中，后者的钻孔为：{holes}。请在两表中使用相同的孔号。</translation>
    </message>
    <message>
      <source>it turns back on itself above {depth:.1f} m. Check the signs of its dips.</source>
      <translation>它在 {depth:.1f} m 以上发生折返。请检查倾角的正负号。</translation>
    </message>
    <message>
      <source>none of its stations has a depth from 0 up, an azimuth and a possible dip.</source>
      <translation>没有一个测斜点同时具备非负孔深、方位角和合理的倾角。</translation>
    </message>
    <message>
      <source>Hole {hole}: stations with a missing or impossible depth, azimuth or dip were skipped (depths in metres: {depths}).</source>
      <translation>钻孔 {hole}：已跳过孔深、方位角或倾角缺失或不合理的测斜点（孔深，单位米：{depths}）。</translation>
    </message>
    <message>
      <source>Hole {hole} has stations at {depth:.1f} m that disagree. The later row was used.</source>
      <translation>钻孔 {hole} 在 {depth:.1f} m 处有互相矛盾的测斜点，已采用靠后的一行。</translation>
    </message>
    <message>
      <source>These holes have no survey and were taken to be vertical: {holes}.</source>
      <translation>以下钻孔没有测斜数据，已按直孔处理：{holes}。</translation>
    </message>
    <message>
      <source>These holes start upward; check the signs of their dips: {holes}.</source>
      <translation>以下钻孔向上开孔，请检查倾角的正负号：{holes}。</translation>
    </message>
    <message>
      <source>These holes bend by over 20° in 30 m; check their surveys: {holes}.</source>
      <translation>以下钻孔每 30 m 弯曲超过 20°，请检查测斜数据：{holes}。</translation>
    </message>
    <message>
      <source>These holes are surveyed past their total depth, and end at the last station: {holes}.</source>
      <translation>以下钻孔的测斜深度超过终孔深度，以最后一个测斜点为孔底：{holes}。</translation>
    </message>
    <message>
      <source>These surveys end at a placeholder depth such as 9999 or 90000, which was not taken for the hole's length: {holes}.</source>
      <translation>以下测斜数据以 9999 或 90000 之类的占位深度结束，未将其作为孔深：{holes}。</translation>
    </message>
    <message>
      <source>The length of these holes is not known, so they are drawn {length:g} m long and flagged no_length. Add a column 'total_depth_m' to the collars: {holes}.</source>
      <translation>以下钻孔孔深未知，按 {length:g} m 绘制并标记为 no_length。请在孔口表中添加“total_depth_m”列：{holes}。</translation>
    </message>
    <message>
      <source>Section toward {azimuth:03.0f}°</source>
      <translation>剖面方位 {azimuth:03.0f}°</translation>
    </message>
    <message>
      <source>Only {count} assays of {name} lie within the logs, and {least} are needed. Check their hole names, depths and length unit.</source>
      <translation>{name} 中只有 {count} 个化验样位于测井范围内，至少需要 {least} 个。请检查孔号、深度和长度单位。</translation>
    </message>
    <message>
      <source>{name}: {count} assays have no grade, no length or no log, and were left out.</source>
      <translation>{name}：{count} 个化验样缺少品位、样长或测井数据，已略去。</translation>
    </message>
    <message>
      <source>The assays of {name} give no curve. They need a range of susceptibilities, and for a power law values above zero.</source>
      <translation>由 {name} 的化验样无法得到回归曲线。磁化率须有一定变化范围；幂函数还要求数值大于零。</translation>
    </message>
    <message>
      <source>{formula}, with κ in SI, from {count} assays. R² is {r2:.3f}, and an assay left out is predicted to ±{error:.2f} % Fe.</source>
      <translation>{formula}（κ 为 SI 单位），由 {count} 个化验样求得。R² 为 {r2:.3f}，留一法预测误差为 ±{error:.2f} % Fe。</translation>
    </message>
    <message>
      <source>Susceptibility predicts these assays poorly. The iron may be in haematite or silicates, or the depths of log and core may not match. Do not rely on the grades.</source>
      <translation>磁化率对这些化验品位的预测很差。铁可能赋存于赤铁矿或硅酸盐中，或测井与岩心的深度不一致。请勿依赖这些品位。</translation>
    </message>
    <message>
      <source>{place}: a grade of {value:g} is not a percentage. Give iron in percent.</source>
      <translation>{place}：品位 {value:g} 不是百分数。请以百分数给出铁品位。</translation>
    </message>
    <message>
      <source>{name}: '{column}' was taken for the iron grade.</source>
      <translation>{name}：以“{column}”为铁品位。</translation>
    </message>
    <message>
      <source>No grade is over 1 %. If these are fractions, multiply them by 100.</source>
      <translation>没有任何品位超过 1 %。若这些是小数，请乘以 100。</translation>
    </message>
    <message>
      <source>Rock over {threshold:.3g} SI is magnetic.</source>
      <translation>磁化率高于 {threshold:.3g} SI 的岩石视为磁性岩石。</translation>
    </message>
    <message>
      <source>No interval is magnetic. Lower the threshold, or check the unit.</source>
      <translation>没有磁性层段。请降低阈值或检查单位。</translation>
    </message>
    <message>
      <source>These holes show no anomaly above their noise: {holes}.</source>
      <translation>以下钻孔没有高于噪声的异常：{holes}。</translation>
    </message>
    <message>
      <source>No hole has {count} usable readings outside magnetic rock. Widen the range of depths, or check the layer's flags.</source>
      <translation>没有钻孔在磁性岩石之外具备 {count} 个可用读数。请扩大深度范围，或检查图层的标记。</translation>
    </message>
    <message>
      <source>These holes have under {count} usable readings and were left out: {holes}.</source>
      <translation>以下钻孔的可用读数不足 {count} 个，已略去：{holes}。</translation>
    </message>
    <message>
      <source>No one source explains holes {holes}, so they were fitted in {count} sets.</source>
      <translation>单一场源无法解释钻孔 {holes}，已分 {count} 组拟合。</translation>
    </message>
    <message>
      <source>The vectors of {holes} are too few or too parallel to intersect.</source>
      <translation>{holes} 的矢量太少或近于平行，无法交会。</translation>
    </message>
    <message>
      <source>For {holes} the simplest source that fits is another: {source}. The uncertainty was widened to reach it.</source>
      <translation>对于 {holes}，能够拟合的最简单场源是另一种：{source}。不确定度已扩大到涵盖该解。</translation>
    </message>
    <message>
      <source>A second source, too distant or weak to locate, was taken for background.</source>
      <translation>第二个场源太远或太弱，无法定位，已视为背景场。</translation>
    </message>
    <message>
      <source>{name} has no field '{field}'. Choose the points that 'Borehole anomaly vectors' makes.</source>
      <translation>{name} 没有字段“{field}”。请选择“井中磁异常矢量”生成的点图层。</translation>
    </message>
    <message>
      <source>{name} has no 3D points. Choose the points that 'Borehole anomaly vectors' makes.</source>
      <translation>{name} 没有三维点。请选择“井中磁异常矢量”生成的点图层。</translation>
    </message>
    <message>
      <source>Hole {hole} was left out: no row of {name} has all of X, Y and Z.</source>
      <translation>已略去钻孔 {hole}：{name} 中没有一行同时具备 X、Y、Z。</translation>
    </message>
    <message>
      <source>Hole {hole} already has a log, so its rows in {name} were left out.</source>
      <translation>钻孔 {hole} 已有测井数据，{name} 中该孔的行已略去。</translation>
    </message>
    <message>
      <source>Hole {hole}: {count} rows of {name} have a missing or negative depth and were left out.</source>
      <translation>钻孔 {hole}：{name} 中有 {count} 行孔深缺失或为负，已略去。</translation>
    </message>
    <message>
      <source>{name} has no reading at a depth in any of the holes ({holes}). Give the holes the same names in every table, with depths positive down the hole.</source>
      <translation>{name} 在任何钻孔（{holes}）中都没有带孔深的读数。请在各表中使用相同的孔号，孔深沿孔向下为正。</translation>
    </message>
    <message>
      <source>{name}: X, Y and Z are the columns {columns}, in units of {unit:g} nT.</source>
      <translation>{name}：X、Y、Z 取自列 {columns}，单位为 {unit:g} nT。</translation>
    </message>
    <message>
      <source>{name}: the unit of '{column}' is not known, and it does not look like SI. Set the susceptibility unit.</source>
      <translation>{name}：“{column}”的单位未知，且不像是 SI。请设置磁化率单位。</translation>
    </message>
    <message>
      <source>{name}: '{column}' states no unit and was read as SI. If that is wrong, set the susceptibility unit.</source>
      <translation>{name}：“{column}”未注明单位，已按 SI 读取。若不对，请设置磁化率单位。</translation>
    </message>
    <message>
      <source>The quiet interval holds no reading. Give depths in metres that were logged, in one of these holes: {holes}.</source>
      <translation>正常场孔段内没有读数。请给出以下某个钻孔中已测孔段的深度（米）：{holes}。</translation>
    </message>
    <message>
      <source>These holes have no reading in the quiet interval, and take the normal field of the others: {holes}.</source>
      <translation>以下钻孔在正常场孔段内没有读数，采用其他钻孔的正常场：{holes}。</translation>
    </message>
    <message>
      <source>Hole {hole}: the normal field from {count} quiet readings is H {level:.0f} nT, Z {down:.0f} nT.</source>
      <translation>钻孔 {hole}：由 {count} 个平静读数求得正常场 H {level:.0f} nT，Z {down:.0f} nT。</translation>
    </message>
    <message>
      <source>Hole {hole}: Z changes by {swing:.0f} nT within the quiet interval. Choose a quieter one.</source>
      <translation>钻孔 {hole}：Z 在正常场孔段内变化达 {swing:.0f} nT。请选择更平静的孔段。</translation>
    </message>
    <message>
      <source>Hole {hole}: {count} readings are at or over the most that a probe with this demagnetising factor can show, and were not corrected. Check the factor and the unit.</source>
      <translation>钻孔 {hole}：{count} 个读数达到或超过该退磁系数下探管所能显示的上限，未作改正。请检查退磁系数和单位。</translation>
    </message>
    <message>
      <source>Target {number}: {summary}</source>
      <translation>目标体 {number}：{summary}</translation>
    </message>
    <message>
      <source>Beside hole {hole} at {depth_m:.0f} m, {distance_m:.1f} ± {error:.1f} m away.</source>
      <translation>位于钻孔 {hole} 孔深 {depth_m:.0f} m 处的旁侧，相距 {distance_m:.1f} ± {error:.1f} m。</translation>
    </message>
    <message>
      <source>In the magnetic rock that hole {hole} cuts at {depth_m:.0f} m.</source>
      <translation>位于钻孔 {hole} 在孔深 {depth_m:.0f} m 处穿过的磁性岩石内。</translation>
    </message>
    <message>
      <source>Below the end of the log of hole {hole}, {distance_m:.1f} ± {error:.1f} m away. Drilled on straight, it would pass {off_axis_m:.1f} m off at {depth_m:.0f} m.</source>
      <translation>位于钻孔 {hole} 测井段底端以下，相距 {distance_m:.1f} ± {error:.1f} m。若沿直线继续钻进，将在孔深 {depth_m:.0f} m 处从其旁 {off_axis_m:.1f} m 经过。</translation>
    </message>
    <message>
      <source>Above the start of the log of hole {hole}, {distance_m:.1f} ± {error:.1f} m away. It may be casing or steel at the surface.</source>
      <translation>位于钻孔 {hole} 测井段顶端以上，相距 {distance_m:.1f} ± {error:.1f} m。可能是套管或地表钢铁。</translation>
    </message>
    <message>
      <source>Bearing {bearing_deg:03.0f}°, plunge {plunge_deg:.0f}°.</source>
      <translation>方位 {bearing_deg:03.0f}°，倾伏角 {plunge_deg:.0f}°。</translation>
    </message>
    <message>
      <source>A vertical hole gives no bearing, so the point is drawn on the hole.</source>
      <translation>直孔无法给出方位，因此该点绘在钻孔上。</translation>
    </message>
    <message>
      <source>Target {target} is doubtful: the source ({source}) explains only {share:.0f} % of the anomaly. Fit one anomaly at a time by giving a range of depths.</source>
      <translation>目标体 {target} 可疑：场源（{source}）只能解释异常的 {share:.0f} %。请给定深度范围，每次只拟合一个异常。</translation>
    </message>
    <message>
      <source>Target {target} is poorly located: its uncertainty is over half its distance. Log deeper, or add a hole.</source>
      <translation>目标体 {target} 定位不准：不确定度超过其距离的一半。请加深测井或增加钻孔。</translation>
    </message>
    <message>
      <source>This method needs {count} marks, in pairs that lie apart.</source>
      <translation>此方法需要 {count} 个标记点，两两成对且互不重合。</translation>
    </message>
    <message>
      <source>{name} is under {least} cells across, too few for Euler's windows. Grid it with smaller cells, or work along the lines.</source>
      <translation>{name} 的宽度不足 {least} 个像元，放不下欧拉窗口。请用更小的像元网格化，或沿测线计算。</translation>
    </message>
    <message>
      <source>The raster</source>
      <translation>该栅格</translation>
    </message>
    <message>
      <source>Lines left out because they run within 15° of the strike: {count}.</source>
      <translation>与走向夹角小于 15° 而未处理的测线：{count} 条。</translation>
    </message>
    <message>
      <source>The structural index must be from 0 to 4: 0 for a contact, 1 for a dyke, 2 for a pipe or cylinder, 3 for a sphere, and one more for gradient data.</source>
      <translation>构造指数须在 0 到 4 之间：接触带为 0，岩墙为 1，直立柱体或水平圆柱体为 2，球体为 3；梯度数据再加 1。</translation>
    </message>
    <message>
      <source>the line ends too close to the source</source>
      <translation>测线端点离场源太近</translation>
    </message>
    <message>
      <source>the readings are too far apart for this depth</source>
      <translation>对这一埋深而言点距过大</translation>
    </message>
    <message>
      <source>another anomaly lies close by</source>
      <translation>附近另有异常叠加</translation>
    </message>
    <message>
      <source>the body's curve does not match the readings</source>
      <translation>模型曲线与读数不符</translation>
    </message>
    <message>
      <source>another body fits plainly better; see better_model</source>
      <translation>另一种模型拟合得明显更好，见 better_model</translation>
    </message>
    <message>
      <source>it barely stands out from the rest of the line</source>
      <translation>异常在整条测线上不够突出</translation>
    </message>
    <message>
      <source>the line crosses the strike at less than 30°</source>
      <translation>测线与走向的夹角小于 30°</translation>
    </message>
    <message>
      <source>the readings hardly fix the depth</source>
      <translation>读数难以约束埋深</translation>
    </message>
    <message>
      <source>the source comes out above the ground; check the sensor height</source>
      <translation>算得的场源在地面以上，请检查探头高度</translation>
    </message>
    <message>
      <source>negative susceptibility: reversed remanence, or a less magnetic body</source>
      <translation>磁化率为负：反向剩磁，或磁性弱于围岩</translation>
    </message>
    <message>
      <source>No anomaly stands clear of the noise, so there are no picks.</source>
      <translation>没有明显高于噪声的异常，因此没有埋深点。</translation>
    </message>
    <message>
      <source>Picks: {count:,}, of which {flagged:,} are flagged.</source>
      <translation>埋深点 {count:,} 个，其中 {flagged:,} 个带有标记。</translation>
    </message>
    <message>
      <source>{name} has no line with {least} unflagged readings of both the field and its gradient. Check the two fields and the flags.</source>
      <translation>{name} 中没有一条测线具有 {least} 个同时含磁场和梯度且未被标记的读数。请检查这两个字段和标记。</translation>
    </message>
    <message>
      <source>The second field is the stronger, so it was taken as the lower sensor.</source>
      <translation>第二个字段的异常更强，因此将其作为下探头。</translation>
    </message>
    <message>
      <source>The gradient is negative over highs, so it was taken as measured upward.</source>
      <translation>梯度在正异常上为负，因此按向上为正处理。</translation>
    </message>
    <message>
      <source>Give the vertical distance between the two sensors.</source>
      <translation>请给出两个探头的垂直间距。</translation>
    </message>
    <message>
      <source>{name} has no field 'gradient_nt_m'. Choose the field with the vertical gradient, or the one with the second sensor's reading.</source>
      <translation>{name} 没有字段“gradient_nt_m”。请选择垂直梯度字段，或第二个探头的读数字段。</translation>
    </message>
    <message>
      <source>No line or window has the {least} readings that a depth needs. Check the line labels, widen the window, or take readings closer together.</source>
      <translation>计算埋深至少需要 {least} 个读数，但没有任何测线或窗口达到。请检查线号、加宽窗口或加密测点。</translation>
    </message>
    <message>
      <source>Lone readings left out as spikes: {count:,}.</source>
      <translation>作为跳点剔除的孤立读数：{count:,} 个。</translation>
    </message>
    <message>
      <source>No anomaly stands above the noise in this window. Centre the window on one anomaly, take in some quiet ground on both sides, and check the baseline and the strike.</source>
      <translation>此窗口内没有高于噪声的异常。请将窗口对准一个异常，两侧各包含一段平静场，并检查基线和走向。</translation>
    </message>
    <message>
      <source>Anomalies left out because their line runs within 10° of the strike: {count:,}.</source>
      <translation>因测线与走向夹角不足 10° 而略去的异常：{count:,} 个。</translation>
    </message>
    <message>
      <source>No strike was given. It was traced across neighbouring lines for {traced:,} anomalies, and taken as square to the line for {assumed:,}. If a body crosses its line at a slant, the true depth is less, by the sine of the angle.</source>
      <translation>未给定走向。{traced:,} 个异常的走向由相邻测线追索得出，{assumed:,} 个按垂直于测线处理。若磁性体与测线斜交，真实埋深更小，应乘以夹角的正弦。</translation>
    </message>
    <message>
      <source>Anomalies joined to a stronger one on a neighbouring line: {joined:,}. Bodies placed between the lines: {placed:,}. The other {assumed:,} are taken to lie under their line; for one that lies to its side, the true depth is less.</source>
      <translation>并入相邻测线上更强异常的异常：{joined:,} 个。定位于测线之间的磁性体：{placed:,} 个。其余 {assumed:,} 个按位于测线正下方处理；若实际位于测线旁侧，真实埋深更小。</translation>
    </message>
    <message>
      <source>Half-slope (Peters)</source>
      <translation>半斜率法（Peters）</translation>
    </message>
    <message>
      <source>Straight slope</source>
      <translation>直线斜率法</translation>
    </message>
    <message>
      <source>Tangent</source>
      <translation>切线法</translation>
    </message>
    <message>
      <source>{name} is under {least} cells across, too few to pick targets on.</source>
      <translation>{name} 的宽度不足 {least} 个像元，无法拾取目标体。</translation>
    </message>
    <message>
      <source>Least amplitude, from the raster's noise: {value:g} {units}.</source>
      <translation>按栅格噪声确定的最小幅值：{value:g} {units}。</translation>
    </message>
    <message>
      <source>Greatest depth searched: {depth:g} m.</source>
      <translation>最大搜索埋深：{depth:g} m。</translation>
    </message>
    <message>
      <source>For differences between two sensors, choose a gradient and give their separation.</source>
      <translation>数值为两探头之差时，请选择一种梯度并给出探头间距。</translation>
    </message>
    <message>
      <source>Continued {height:.3g} m upward against noise.</source>
      <translation>为压制噪声，已向上延拓 {height:.3g} m。</translation>
    </message>
    <message>
      <source>The longest arrow is {length:g} m.</source>
      <translation>最长的箭头为 {length:g} m。</translation>
    </message>
    <message>
      <source>{name}: '{x}' and '{y}' are read as degrees and minutes run together ({form}).</source>
      <translation>{name}：“{x}”和“{y}”按度分连写格式（{form}）读取。</translation>
    </message>
    <message>
      <source>milliseconds</source>
      <translation>毫秒</translation>
    </message>
    <message>
      <source>seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>分钟</translation>
    </message>
    <message>
      <source>decimal hours</source>
      <translation>十进制小时</translation>
    </message>
    <message>
      <source>spreadsheet days</source>
      <translation>电子表格日期序数</translation>
    </message>
    <message>
      <source>time since 1970</source>
      <translation>自 1970 年起的时间</translation>
    </message>
    <message>
      <source>{name} has no column '{column}'. Its columns are: {columns}.</source>
      <translation>{name} 中没有“{column}”列。现有的列为：{columns}。</translation>
    </message>
    <message>
      <source>In {name}, the date '{value}' in column '{column}' is ambiguous: the day or the month could come first. Set the date order (DATE_ORDER) in Import survey, or give the survey's date (DATE).</source>
      <translation>{name} 中“{column}”列的日期“{value}”有歧义：可能日在前，也可能月在前。请在“导入测量数据”中设置日期顺序（DATE_ORDER），或给出测量日期（DATE）。</translation>
    </message>
    <message>
      <source>{name}: the date '{value}' is read as {date} (DATE_ORDER changes this).</source>
      <translation>{name}：日期“{value}”读作 {date}（可用 DATE_ORDER 更改）。</translation>
    </message>
    <message>
      <source>{name}: the day or the month could come first. The order that puts the dates within two weeks was taken; set DATE_ORDER if that is wrong.</source>
      <translation>{name}：日期可能日在前，也可能月在前。已采用使各日期相差不超过两周的顺序；如不正确，请设置 DATE_ORDER。</translation>
    </message>
    <message>
      <source>In {name}, the date '{value}' in column '{column}' is ambiguous: the year or the day could come first. Set the date order (DATE_ORDER) in Import survey.</source>
      <translation>{name} 中“{column}”列的日期“{value}”有歧义：可能年在前，也可能日在前。请在“导入测量数据”中设置日期顺序（DATE_ORDER）。</translation>
    </message>
    <message>
      <source>{name} holds {found:,} bytes of data, which does not fit the {columns:,} by {rows:,} cells in its header. It is cut short or damaged: copy or export it again.</source>
      <translation>{name} 含 {found:,} 字节数据，与文件头中的 {columns:,} × {rows:,} 个像元不符。文件不完整或已损坏：请重新复制或导出。</translation>
    </message>
    <message>
      <source>{name} is cut short or damaged ({problem}). Copy or export it again.</source>
      <translation>{name} 不完整或已损坏（{problem}）。请重新复制或导出。</translation>
    </message>
    <message>
      <source>{name} is a Geoplot composite on a local grid. Its first traverse is the top row, walked to the right, which the header calls '{direction}'. Two known pegs will place it on the map.</source>
      <translation>{name} 是局部坐标系中的 Geoplot 合成图。首条测线为最上一行，向右施测，文件头记其方向为“{direction}”。用两个已知角桩即可配准到地图上。</translation>
    </message>
    <message>
      <source>A Geoplot composite is two files, and {partner} is missing. Put it beside {name}.</source>
      <translation>Geoplot 合成图由两个文件组成，现缺少 {partner}。请将它放在 {name} 旁。</translation>
    </message>
    <message>
      <source>{name}, line {line}: '{value}' is not a length in metres, so this is not the header of a Geoplot composite. Save the composite again in Geoplot.</source>
      <translation>{name} 第 {line} 行：“{value}”不是以米计的长度，因此这不是 Geoplot 合成图的文件头。请在 Geoplot 中重新保存。</translation>
    </message>
    <message>
      <source>{name} is a Geosoft grid.</source>
      <translation>{name} 是 Geosoft 网格。</translation>
    </message>
    <message>
      <source>{name} holds colours, not values. Export the data grid it was made from.</source>
      <translation>{name} 存放的是颜色而不是数值。请导出生成它的数据网格。</translation>
    </message>
    <message>
      <source>its header makes no sense</source>
      <translation>文件头无法解析</translation>
    </message>
    <message>
      <source>{name} is damaged, or compressed 'for speed', which cannot be read. Save it uncompressed, or compressed for size.</source>
      <translation>{name} 已损坏，或采用了无法读取的“速度优先”压缩。请保存为不压缩或“大小优先”压缩。</translation>
    </message>
    <message>
      <source>{name} holds no rows of numbers. Choose the squares' data files.</source>
      <translation>{name} 中没有数值行。请选择方格的数据文件。</translation>
    </message>
    <message>
      <source>{name}, line {line}: {count} values, where the other lines have {width}. The file is cut short or damaged: download the square again, or fill the line with 2047.5.</source>
      <translation>{name} 第 {line} 行：有 {count} 个数值，而其他行有 {width} 个。文件不完整或已损坏：请重新下载该方格，或用 2047.5 补齐该行。</translation>
    </message>
    <message>
      <source>{name}, line {line}: '{value}' is not a number. Correct or clear it.</source>
      <translation>{name} 第 {line} 行：“{value}”不是数字。请改正或清空。</translation>
    </message>
    <message>
      <source>{name} only points to another file. Import that file itself.</source>
      <translation>{name} 只是指向另一个文件。请直接导入那个文件。</translation>
    </message>
    <message>
      <source>{name} holds several grids or none. If it is an ERS header, put its data file beside it; otherwise add the grid you want as a raster layer.</source>
      <translation>{name} 含多个网格或不含网格。若它是 ERS 文件头，请把数据文件放在旁边；否则请将所需网格添加为栅格图层。</translation>
    </message>
    <message>
      <source>{name}: {format}.</source>
      <translation>{name}：{format}。</translation>
    </message>
    <message>
      <source>{name} has {count} bands; the first is used.</source>
      <translation>{name} 有 {count} 个波段；使用第一个。</translation>
    </message>
    <message>
      <source>{name}, line {line}: a value is not a plain number. Export the grid again, with a point as the decimal mark.</source>
      <translation>{name} 第 {line} 行：有数值不是普通数字。请以句点作小数点重新导出网格。</translation>
    </message>
    <message>
      <source>{name} does not say where it lies. Its cells are taken as 1 by 1.</source>
      <translation>{name} 没有位置信息。像元按 1 × 1 处理。</translation>
    </message>
    <message>
      <source>{name} is not a grid in a known format (Geosoft, Geoplot composite, Surfer, GXF, ERS, GeoTIFF, Esri ASCII, netCDF). For a table of readings use Import survey; for Grad601 squares use Assemble squares.</source>
      <translation>{name} 不是已知格式的网格（Geosoft、Geoplot 合成图、Surfer、GXF、ERS、GeoTIFF、Esri ASCII、netCDF）。读数表请用“导入测量数据”；Grad601 方格请用“拼接方格”。</translation>
    </message>
    <message>
      <source>{name} gives no usable origin and cell size. Export the grid again.</source>
      <translation>{name} 没有可用的原点和像元大小。请重新导出网格。</translation>
    </message>
    <message>
      <source>Every cell of {name} is empty. Export the grid again.</source>
      <translation>{name} 的所有像元均为空。请重新导出网格。</translation>
    </message>
    <message>
      <source>{name}: ASEG-GDF2 needs a .dat and a .dfn of the same name in one folder, and the .dfn must define the data's fields.</source>
      <translation>{name}：ASEG-GDF2 要求同一文件夹中有同名的 .dat 和 .dfn 文件，且 .dfn 须定义数据的各字段。</translation>
    </message>
    <message>
      <source>The rows of {name} have {cells} cells, but its .dfn defines {count} fields. Check that the two files belong together.</source>
      <translation>{name} 每行有 {cells} 个单元格，而其 .dfn 定义了 {count} 个字段。请检查这两个文件是否配套。</translation>
    </message>
    <message>
      <source>{name}: {count:,} rows have too few or too many cells and are flagged misaligned. The first is line {line}.</source>
      <translation>{name}：有 {count:,} 行的单元格过少或过多，已标记为 misaligned。首次出现在第 {line} 行。</translation>
    </message>
    <message>
      <source>{name} has {count} columns and no header that names them all. Add one, or in Import survey give the column names (COLUMN_NAMES), such as: x, y, time, field.</source>
      <translation>{name} 有 {count} 列，但没有完整的表头。请添加表头，或在“导入测量数据”中给出列名（COLUMN_NAMES），例如：x, y, time, field。</translation>
    </message>
    <message>
      <source>{name} has no header, so its columns were guessed: {columns}. If that is wrong, give the column names (COLUMN_NAMES) in Import survey.</source>
      <translation>{name} 没有表头，各列含义系推测：{columns}。如不正确，请在“导入测量数据”中给出列名（COLUMN_NAMES）。</translation>
    </message>
    <message>
      <source>{name} must have one kind of Mag_Data line, which names its columns, and has {count}. Split the file, or give the column names (COLUMN_NAMES).</source>
      <translation>{name} 应只有一种给出列名的 Mag_Data 行，实际有 {count} 种。请拆分文件，或给出列名（COLUMN_NAMES）。</translation>
    </message>
    <message>
      <source>{name} spans many days but has no year. Give any date of that year (DATE).</source>
      <translation>{name} 跨越多日但没有年份。请给出该年的任一日期（DATE）。</translation>
    </message>
    <message>
      <source>{name} has no year, so its first day is put on 1970-01-01. It can be corrected against a base that starts on the same day; for the IGRF, give the date (DATE).</source>
      <translation>{name} 没有年份，其第一天记为 1970-01-01。可用同一天开始的基站记录作日变改正；若要计算 IGRF，请给出日期（DATE）。</translation>
    </message>
    <message>
      <source>{name} has no readings of a G-858. Check the file and FORMAT.</source>
      <translation>{name} 中没有 G-858 的读数。请检查文件和 FORMAT。</translation>
    </message>
    <message>
      <source>{name}: positions are interpolated between {count:,} marks.</source>
      <translation>{name}：点位由 {count:,} 个标记点内插得到。</translation>
    </message>
    <message>
      <source>The columns of {name} change at line {line}: it holds surveys of different kinds. Split the file there and import the parts.</source>
      <translation>{name} 的列在第 {line} 行发生变化：文件中含有不同类型的测量。请在该处拆分文件后分别导入。</translation>
    </message>
    <message>
      <source>{name} has lost the line that names its columns. Give the column names (COLUMN_NAMES) in Import survey, such as: X, Y, nT, sq, cor-nT, time.</source>
      <translation>{name} 缺少列名行。请在“导入测量数据”中给出列名（COLUMN_NAMES），例如：X, Y, nT, sq, cor-nT, time。</translation>
    </message>
    <message>
      <source>{name} has no header. By their digits, its columns are: {columns}.</source>
      <translation>{name} 没有表头。根据数字的格式，各列为：{columns}。</translation>
    </message>
    <message>
      <source>{name} lacks the DATE TIME DOY line of IAGA-2002. Download it again.</source>
      <translation>{name} 缺少 IAGA-2002 的 DATE TIME DOY 行。请重新下载。</translation>
    </message>
    <message>
      <source>{name} holds neither F nor the components that give it.</source>
      <translation>{name} 中既没有 F，也没有可算出 F 的分量。</translation>
    </message>
    <message>
      <source>{name} has no F, so the total field is worked out from {components}.</source>
      <translation>{name} 中没有 F，总场由 {components} 算出。</translation>
    </message>
    <message>
      <source>{name} lacks a MagDrone's columns Timestamp, B1x, B1y and B1z.</source>
      <translation>{name} 缺少 MagDrone 的 Timestamp、B1x、B1y 和 B1z 列。</translation>
    </message>
    <message>
      <source>{name}: positions are interpolated between {count:,} GPS fixes.</source>
      <translation>{name}：点位由 {count:,} 个 GPS 定位点内插得到。</translation>
    </message>
    <message>
      <source>{name}: the eastings start with {zone}, taken as UTM zone {zone} north on WGS 84. South of the equator, or for Gauss-Krüger, set CRS.</source>
      <translation>{name}：东坐标以 {zone} 开头，按 WGS 84 北半球 UTM {zone} 带处理。若位于南半球或为高斯-克吕格坐标，请设置坐标系（CRS）。</translation>
    </message>
    <message>
      <source>{name}: columns used: {columns}.</source>
      <translation>{name}：使用的列：{columns}。</translation>
    </message>
    <message>
      <source>{name}: column '{column}' is kept as '{new}', since its name is taken.</source>
      <translation>{name}：列名“{column}”已被占用，该列保存为“{new}”。</translation>
    </message>
    <message>
      <source>Positions are joined by label.</source>
      <translation>按点号关联点位。</translation>
    </message>
    <message>
      <source>{name} has times too. If it is a GPS track, set METHOD to join by time.</source>
      <translation>{name} 也含有时间。如果它是 GPS 轨迹，请将 METHOD 设为按时间关联。</translation>
    </message>
    <message>
      <source>No reading of {name} could be matched to {positions}. To join by time, both need times; to join by label, both need the same station labels. Check TIME_FIELD, STATION_FIELD and LINE_FIELD.</source>
      <translation>{name} 中没有任何读数能与 {positions} 匹配。按时间关联时，两者都须有时间；按点号关联时，两者的点号须一致。请检查 TIME_FIELD、STATION_FIELD 和 LINE_FIELD。</translation>
    </message>
    <message>
      <source>{count:,} readings were given a position, and {lost:,} have none.</source>
      <translation>{count:,} 个读数已获得点位，{lost:,} 个没有点位。</translation>
    </message>
    <message>
      <source>Positions are joined by time, across gaps of up to {gap:g} s in the track.</source>
      <translation>按时间关联点位，轨迹中断不超过 {gap:g} 秒时进行内插。</translation>
    </message>
    <message>
      <source>One of the two has no date, so they are taken to be of the same day.</source>
      <translation>两者之一没有日期，按同一天处理。</translation>
    </message>
    <message>
      <source>{name} spans more than a day, and it or the readings have no date. Import them again with their date (DATE).</source>
      <translation>{name} 的时间跨度超过一天，而它或读数没有日期。请给出日期（DATE）后重新导入。</translation>
    </message>
    <message>
      <source>The readings run from {first} to {last}, but the track from {start} to {end} UTC. Their clock seems {hours:+g} h ahead: import them with UTC_OFFSET, or add {seconds:g} s to CLOCK_OFFSET.</source>
      <translation>读数的时间为 {first} 至 {last}，而轨迹为 {start} 至 {end}（UTC）。读数的时钟似乎快 {hours:+g} 小时：请在导入时设置 UTC_OFFSET，或将 CLOCK_OFFSET 增加 {seconds:g} 秒。</translation>
    </message>
    <message>
      <source>{name} lists station '{station}' twice, {distance:.1f} m apart. Remove one, name the line field (LINE_FIELD), or join by time.</source>
      <translation>{name} 中测点“{station}”出现两次，相距 {distance:.1f} 米。请删去其一、指定线号字段（LINE_FIELD），或改为按时间关联。</translation>
    </message>
    <message>
      <source>The readings use the same station labels on several lines, but {name} has none of their line labels. Name its line field (LINE_FIELD), or join by time.</source>
      <translation>多条测线上的读数使用相同的点号，而 {name} 中没有这些线号。请指定其线号字段（LINE_FIELD），或改为按时间关联。</translation>
    </message>
    <message>
      <source>{name} is LAS 3.0. Export it as LAS 2.0 or as text.</source>
      <translation>{name} 是 LAS 3.0 文件。请导出为 LAS 2.0 或文本。</translation>
    </message>
    <message>
      <source>{name} has no curve section (~C) or no data (~A). It may be cut short; export it again.</source>
      <translation>{name} 缺少曲线段（~C）或数据段（~A）。文件可能不完整，请重新导出。</translation>
    </message>
    <message>
      <source>{name}: {count:,} rows (LAS).</source>
      <translation>{name}：{count:,} 行（LAS）。</translation>
    </message>
    <message>
      <source>{name}, line {line}: a second log starts here. Save each log as a file of its own.</source>
      <translation>{name} 第 {line} 行：此处开始了第二份测井数据。请将每份数据单独存为一个文件。</translation>
    </message>
    <message>
      <source>{name}, line {line}: '{value}' is not a number. Correct it, or put the file's null value in its place.</source>
      <translation>{name} 第 {line} 行：“{value}”不是数字。请改正，或以该文件的空值代替。</translation>
    </message>
    <message>
      <source>{name}, line {line}: the row has {count} values, but the file lists {width} curves. Correct or remove the row.</source>
      <translation>{name} 第 {line} 行：该行有 {count} 个值，但文件列出了 {width} 条曲线。请改正或删除该行。</translation>
    </message>
    <message>
      <source>The survey</source>
      <translation>测量数据</translation>
    </message>
    <message>
      <source>The CRS of {name} is unknown, so it cannot be put in another CRS or joined to files that have one. Set the file's CRS, or import it by itself as a local grid.</source>
      <translation>{name} 的坐标系未知，无法转换到其他坐标系，也无法与有坐标系的文件合并。请设置文件的坐标系（CRS），或将其按局部坐标系单独导入。</translation>
    </message>
    <message>
      <source>Positions are on a local grid in metres, with no CRS.</source>
      <translation>点位采用以米为单位的局部坐标系，不带地理参考。</translation>
    </message>
    <message>
      <source>There are no positions, so the result is a table.</source>
      <translation>没有点位，结果为表格。</translation>
    </message>
    <message>
      <source>Positions are read in {source} and stored in {target} (see CRS and TARGET_CRS).</source>
      <translation>点位按 {source} 读入，以 {target} 保存（见 CRS 和 TARGET_CRS）。</translation>
    </message>
    <message>
      <source>There are no line labels, so {count:,} lines were found from the track.</source>
      <translation>没有线号，已根据轨迹识别出 {count:,} 条测线。</translation>
    </message>
    <message>
      <source>{name} gives no whole position in its columns {columns}. That is fine for a base station; otherwise set X_FIELD and Y_FIELD, or use Join positions.</source>
      <translation>{name} 的 {columns} 列中没有完整的点位。若是基站则无妨；否则请设置 X_FIELD 和 Y_FIELD，或使用“关联点位”。</translation>
    </message>
    <message>
      <source>{name}: '{x}' and '{y}' look like degrees and were taken as longitude and latitude. If that is wrong, set CRS, X_FIELD and Y_FIELD in Import survey.</source>
      <translation>{name}：“{x}”和“{y}”像是以度为单位，已按经度和纬度处理。如不正确，请在“导入测量数据”中设置 CRS、X_FIELD 和 Y_FIELD。</translation>
    </message>
    <message>
      <source>In {name}, '{x}' and '{y}' are about {lon:.7g} and {lat:.7g}, which are not a longitude and a latitude. Set the file's CRS, or name the columns as X_FIELD and Y_FIELD in Import survey.</source>
      <translation>{name} 中“{x}”和“{y}”约为 {lon:.7g} 和 {lat:.7g}，不是经度和纬度。请设置文件的坐标系（CRS），或在“导入测量数据”中用 X_FIELD 和 Y_FIELD 指定列。</translation>
    </message>
    <message>
      <source>{name}: positions come from the line and station labels, in metres.</source>
      <translation>{name}：点位由线号和点号得出，单位为米。</translation>
    </message>
    <message>
      <source>{name} has no coordinates, so '{column}' is taken as distance along a profile, in metres unless its name gives a unit. The profile runs east on a local grid.</source>
      <translation>{name} 没有坐标，“{column}”按沿剖面的距离处理，列名未注明单位时以米计。剖面在局部坐标系中向东延伸。</translation>
    </message>
    <message>
      <source>{name} does not say where its {count} lines lie. They are drawn side by side, which serves profiles but not a map; use Join positions to place them.</source>
      <translation>{name} 未给出其 {count} 条测线的位置。各测线并排绘出，可用于剖面分析，但不能成图；请用“关联点位”确定其位置。</translation>
    </message>
    <message>
      <source>Delimited text or spreadsheet</source>
      <translation>分隔文本或电子表格</translation>
    </message>
    <message>
      <source>{name} is a grid, not a list of readings. Use Import grid.</source>
      <translation>{name} 是网格，不是读数列表。请使用“导入网格”。</translation>
    </message>
    <message>
      <source>{name} is a document (XML, JSON or PDF), not a table of readings. If it is a GPS track, import the readings first and then use Join positions.</source>
      <translation>{name} 是文档（XML、JSON 或 PDF），不是读数表。如果是 GPS 轨迹，请先导入读数，再使用“关联点位”。</translation>
    </message>
    <message>
      <source>{name} stops in the middle of line {line}: the file may be truncated.</source>
      <translation>{name} 在第 {line} 行中途结束：文件可能不完整。</translation>
    </message>
    <message>
      <source>The columns of {name} change their order at line {line}. Split the file there and import both parts.</source>
      <translation>{name} 的列顺序在第 {line} 行发生变化。请在该处拆分文件后分别导入。</translation>
    </message>
    <message>
      <source>{name} has more than {limit:,} lines that are not rows of a table. Check that this is the right file.</source>
      <translation>{name} 中有超过 {limit:,} 行不是表格数据。请检查是否选对了文件。</translation>
    </message>
    <message>
      <source>{name} has more than {columns:,} columns or {cells:,} cells, which is the limit for a table. If it is a grid, use Import grid; otherwise split it.</source>
      <translation>{name} 超过了表格的上限（{columns:,} 列或 {cells:,} 个单元格）。如果是网格，请使用“导入网格”；否则请拆分文件。</translation>
    </message>
    <message>
      <source>{name} has no rows of numbers. Check that it is the right file, and that it was saved as a table or as the instrument's text dump.</source>
      <translation>{name} 中没有数据行。请检查是否选对了文件，以及它是否保存为表格或仪器导出的文本。</translation>
    </message>
    <message>
      <source>{name}: {count:,} lines are not rows of the table and were skipped. The first is line {line}: {text}</source>
      <translation>{name}：有 {count:,} 行不是表格数据，已跳过。首次出现在第 {line} 行：{text}</translation>
    </message>
    <message>
      <source>{name}: {count:,} cells of column '{column}' are not numbers. The first is '{value}' on line {line}.</source>
      <translation>{name}：“{column}”列有 {count:,} 个单元格不是数字。第一个是第 {line} 行的“{value}”。</translation>
    </message>
    <message>
      <source>In {name}, the comma of '{value}' in column '{column}' could mark decimals or thousands. Set the decimal mark (DECIMAL), or save the file with decimal points.</source>
      <translation>{name} 中“{column}”列的“{value}”里，逗号可能是小数点，也可能是千位分隔符。请设置小数点符号（DECIMAL），或改用圆点作小数点后重新保存。</translation>
    </message>
    <message>
      <source>{name} counts days from 1904, so its dates were moved on by 1,462 days.</source>
      <translation>{name} 使用 1904 日期系统，其日期已后移 1,462 天。</translation>
    </message>
    <message>
      <source>{name} has no sheet '{sheet}'. Its sheets are: {sheets}.</source>
      <translation>{name} 中没有工作表“{sheet}”。现有的工作表为：{sheets}。</translation>
    </message>
    <message>
      <source>{name} has several sheets ({sheets}). Only the longest, '{sheet}', was read; name another as the sheet (SHEET) to read that.</source>
      <translation>{name} 有多个工作表（{sheets}）。只读取了最长的“{sheet}”；若要读取其他工作表，请在 SHEET 中指定。</translation>
    </message>
    <message>
      <source>{name} cannot be read as a spreadsheet. If it is an archive, unpack it; otherwise save it again as .xlsx, .ods or CSV.</source>
      <translation>{name} 无法作为电子表格读取。如果是压缩包，请先解压；否则请另存为 .xlsx、.ods 或 CSV。</translation>
    </message>
    <message>
      <source>{name} has no positions. Give a GPX file as a file (POSITIONS_FILE).</source>
      <translation>{name} 中没有点位。GPX 文件请作为文件（POSITIONS_FILE）给出。</translation>
    </message>
    <message>
      <source>{name} has no coordinates. Name its columns easting and northing, or longitude and latitude.</source>
      <translation>{name} 中没有坐标。请将相应的列命名为东坐标和北坐标，或经度和纬度。</translation>
    </message>
    <message>
      <source>{name} is damaged, or has no GPX points to join. Export it again.</source>
      <translation>{name} 已损坏，或没有可关联的 GPX 点。请重新导出。</translation>
    </message>
    <message>
      <source>No file was given. Choose at least one survey file.</source>
      <translation>未给出文件。请至少选择一个测量数据文件。</translation>
    </message>
    <message>
      <source>{name} was given twice and is read once.</source>
      <translation>{name} 重复给出，只读取一次。</translation>
    </message>
    <message>
      <source>{name}: {format} ({details}), {count:,} readings.</source>
      <translation>{name}：{format}（{details}），{count:,} 个读数。</translation>
    </message>
    <message>
      <source>Times run from {first} to {last} UTC.</source>
      <translation>时间范围为 {first} 至 {last}（UTC）。</translation>
    </message>
    <message>
      <source>{count:,} readings have no time, so no base can correct them.</source>
      <translation>{count:,} 个读数没有时间，无法作日变改正。</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} readings are flagged: {flags}.</source>
      <translation>{total:,} 个读数中有 {count:,} 个被标记：{flags}。</translation>
    </message>
    <message>
      <source>The rover's file says that its clock is UTC{hours:+g}, and the base's does not say. The base is taken to be on the same clock.</source>
      <translation>流动站文件注明其时钟为 UTC{hours:+g}，而基站文件未注明。基站按同一时钟处理。</translation>
    </message>
    <message>
      <source>The rows of {name} have {cells} cells, but there are {names} column names. If commas mark both columns and decimals, save it with semicolons; otherwise name every column.</source>
      <translation>{name} 每行有 {cells} 个单元格，但列名有 {names} 个。如果逗号既分隔列又作小数点，请改用分号分隔后保存；否则请为每一列命名。</translation>
    </message>
    <message>
      <source>spreadsheet</source>
      <translation>电子表格</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>空格</translation>
    </message>
    <message>
      <source>tabs</source>
      <translation>制表符</translation>
    </message>
    <message>
      <source>{encoding}, separated by {delimiter}</source>
      <translation>{encoding}，以{delimiter}分隔</translation>
    </message>
    <message>
      <source>{name}: {count:,} rows ({details}).</source>
      <translation>{name}：{count:,} 行（{details}）。</translation>
    </message>
    <message>
      <source>{place}: '{value}' in column '{column}' is not a number. Correct or clear it.</source>
      <translation>{place}：“{column}”列的“{value}”不是数字。请更正或清空。</translation>
    </message>
    <message>
      <source>{name}, line {line}</source>
      <translation>{name} 第 {line} 行</translation>
    </message>
    <message>
      <source>{name}, row {row}</source>
      <translation>{name} 第 {row} 条记录</translation>
    </message>
    <message>
      <source>{name} is a binary file, not text. Export it as text from the instrument's software. If it is a grid, use Import grid.</source>
      <translation>{name} 是二进制文件，不是文本。请用仪器软件将其导出为文本。如果是网格，请使用“导入网格”。</translation>
    </message>
    <message>
      <source>{name} has a line of more than {limit:,} characters, so it is not a table of readings. Check that this is the right file.</source>
      <translation>{name} 中有一行超过 {limit:,} 个字符，不是读数表。请检查是否选对了文件。</translation>
    </message>
    <message>
      <source>There is no file at {path}. Check the path.</source>
      <translation>{path} 处没有文件。请检查路径。</translation>
    </message>
    <message>
      <source>{name} is empty. Download or export it again.</source>
      <translation>{name} 是空文件。请重新下载或导出。</translation>
    </message>
    <message>
      <source>{name} holds more than {limit:,} MB, which is the limit for a file of this kind. Split it into smaller text files.</source>
      <translation>{name} 的内容超过 {limit:,} MB，超出了此类文件的上限。请拆分为较小的文本文件。</translation>
    </message>
    <message>
      <source>{name} cannot be read ({problem}). Close it in other programs, or copy it again.</source>
      <translation>无法读取 {name}（{problem}）。请在其他程序中关闭它，或重新复制。</translation>
    </message>
    <message>
      <source>'{encoding}' is not an encoding. Try UTF-8, GBK, Big5 or cp1252.</source>
      <translation>“{encoding}”不是有效的编码。请尝试 UTF-8、GBK、Big5 或 cp1252。</translation>
    </message>
    <message>
      <source>{name} has a date but no times of day. Its readings are put at 12:00 UTC, which serves the IGRF but not a diurnal correction.</source>
      <translation>{name} 只有日期而没有时刻。其读数记为 12:00 UTC，可用于计算 IGRF，但不能作日变改正。</translation>
    </message>
    <message>
      <source>{name}: column '{column}' is read as {format} (TIME_FORMAT changes this).</source>
      <translation>{name}：“{column}”列按{format}读取（可用 TIME_FORMAT 更改）。</translation>
    </message>
    <message>
      <source>{name}: {count:,} cells of column '{column}' are not a date or a time. The first is '{value}' on line {line}.</source>
      <translation>{name}：“{column}”列有 {count:,} 个单元格不是日期或时间。第一个是第 {line} 行的“{value}”。</translation>
    </message>
    <message>
      <source>Write them as 2025-04-17 and 14:30:05, or in Import survey set DATE_ORDER or TIME_FORMAT, or name another column as TIME_FIELD or DATE_FIELD (- for none).</source>
      <translation>请写成 2025-04-17 和 14:30:05 的形式，或在“导入测量数据”中设置 DATE_ORDER 或 TIME_FORMAT，或用 TIME_FIELD、DATE_FIELD 指定其他列（- 表示没有）。</translation>
    </message>
    <message>
      <source>{name}: the date, {date}, comes from the file's header.</source>
      <translation>{name}：日期 {date} 取自文件头。</translation>
    </message>
    <message>
      <source>{name} states its own date, {date}, so the date you gave is not used.</source>
      <translation>{name} 自带日期 {date}，因此未使用您给出的日期。</translation>
    </message>
    <message>
      <source>{name}: the date, {date}, comes from the file's name (DATE changes this).</source>
      <translation>{name}：日期 {date} 取自文件名（可用 DATE 更改）。</translation>
    </message>
    <message>
      <source>{name}: the date, {date}, is the one you gave.</source>
      <translation>{name}：采用您给出的日期 {date}。</translation>
    </message>
    <message>
      <source>The name of {name} holds another date than {date}. Clear DATE to use the name's.</source>
      <translation>{name} 的文件名中的日期与 {date} 不同。若要采用文件名中的日期，请清空 DATE。</translation>
    </message>
    <message>
      <source>{name} has no date, so its times of day are put on 1970-01-01. It can be corrected against a base of the same day; for the IGRF, give the date (DATE).</source>
      <translation>{name} 没有日期，其时刻记在 1970-01-01。可用同一天的基站记录作日变改正；若要计算 IGRF，请给出日期（DATE）。</translation>
    </message>
    <message>
      <source>{name} runs past midnight: {count:,} readings are on a later day.</source>
      <translation>{name} 跨过了午夜：{count:,} 个读数属于之后的日期。</translation>
    </message>
    <message>
      <source>{name}: the clock goes back by {hours:.1f} h at line {line}, and the date is taken to be the same. If another day starts there, split the file.</source>
      <translation>{name}：时钟在第 {line} 行倒退 {hours:.1f} 小时，仍按同一天处理。如果该处是另一天的开始，请拆分文件。</translation>
    </message>
    <message>
      <source>{name}: the clock passes midnight at line {line} but the date does not change. The later readings are put on the next day.</source>
      <translation>{name}：时钟在第 {line} 行跨过午夜，但日期未变。其后的读数记为次日。</translation>
    </message>
    <message>
      <source>{name} states the time zone of its times, so UTC_OFFSET is not used.</source>
      <translation>{name} 已注明时区，因此未使用 UTC_OFFSET。</translation>
    </message>
    <message>
      <source>{name} says that its clock is UTC{hours:+g}, and its times were changed to UTC. Give the same UTC_OFFSET for other files on that clock that do not say so.</source>
      <translation>{name} 注明其时钟为 UTC{hours:+g}，时间已换算为 UTC。对使用同一时钟但未注明的其他文件，请给出相同的 UTC_OFFSET。</translation>
    </message>
    <message>
      <source>{name}: the clock is taken as UTC{hours:+g} (UTC_OFFSET changes this).</source>
      <translation>{name}：时钟按 UTC{hours:+g} 处理（可用 UTC_OFFSET 更改）。</translation>
    </message>
    <message>
      <source>{name} has several columns that could be the magnetic field: {columns}. Name one as the field column (FIELD) in Import survey.</source>
      <translation>{name} 中有多列可能是磁场值：{columns}。请在“导入测量数据”中指定磁场值列（FIELD）。</translation>
    </message>
    <message>
      <source>No column of {name} looks like a magnetic field. Its columns are: {columns}. Name one as the field column (FIELD) in Import survey.</source>
      <translation>{name} 中没有像磁场值的列。现有的列为：{columns}。请在“导入测量数据”中指定磁场值列（FIELD）。</translation>
    </message>
    <message>
      <source>{name}: '{column}' was taken as the field. Set FIELD to use another: {columns}.</source>
      <translation>{name}：已将“{column}”作为磁场值。可设置 FIELD 改用其他列：{columns}。</translation>
    </message>
    <message>
      <source>{name}: '{column}' was taken as the field, only because it is the one column of numbers left. Check that this is a magnetic survey.</source>
      <translation>{name}：已将“{column}”作为磁场值，仅因它是剩下的唯一数字列。请确认这是磁测数据。</translation>
    </message>
    <message>
      <source>Column '{column}' of {name} holds no numbers. Name another as the field column (FIELD) in Import survey.</source>
      <translation>{name} 的“{column}”列中没有数字。请在“导入测量数据”中另行指定磁场值列（FIELD）。</translation>
    </message>
    <message>
      <source>{name}: {count:,} dummy values, such as {value:.10g}, mean no reading.</source>
      <translation>{name}：{count:,} 个空值标记（如 {value:.10g}）按无读数处理。</translation>
    </message>
    <message>
      <source>{name}: '{column}' is multiplied by {factor:g} to give nT (see FIELD_UNIT).</source>
      <translation>{name}：“{column}”已乘以 {factor:g} 换算为 nT（见 FIELD_UNIT）。</translation>
    </message>
    <message>
      <source>{name}: the readings in '{column}' are about {value:.6g}, which is odd for nT. If they are in another unit, set FIELD_UNIT in Import survey.</source>
      <translation>{name}：“{column}”的读数约为 {value:.6g}，不像是以 nT 为单位。如果是其他单位，请在“导入测量数据”中设置 FIELD_UNIT。</translation>
    </message>
    <message>
      <source>{name}: '{x}' is taken as the northing and '{y}' as the easting, as in Gauss-Krüger tables. If that is wrong, set X_FIELD and Y_FIELD in Import survey.</source>
      <translation>{name}：按高斯-克吕格坐标的习惯，“{x}”作为北坐标，“{y}”作为东坐标。如不正确，请在“导入测量数据”中设置 X_FIELD 和 Y_FIELD。</translation>
    </message>
    <message>
      <source>{name}: the eastings start with zone {zone}, so the CRS is taken as {crs}. For Beijing 1954 or Xian 1980, which differ by up to 150 m, set CRS.</source>
      <translation>{name}：东坐标以带号 {zone} 开头，坐标系按 {crs} 处理。若为 1954 北京或 1980 西安坐标系（相差可达 150 米），请设置坐标系（CRS）。</translation>
    </message>
    <message>
      <source>{name} has map coordinates but does not name their CRS, so it is treated as a local grid. Set CRS to place it on the map and to use the IGRF.</source>
      <translation>{name} 有投影坐标但未注明坐标系，按局部坐标系处理。请设置坐标系（CRS），以便在地图上定位并计算 IGRF。</translation>
    </message>
    <message>
      <source>The eastings of {name} start with zone {zone}, which is not the zone of {crs}. Choose the CRS of that zone.</source>
      <translation>{name} 的东坐标以带号 {zone} 开头，与 {crs} 的投影带不符。请选择该带的坐标系。</translation>
    </message>
    <message>
      <source>{name}: the zone number in front of the eastings was changed to suit {crs}.</source>
      <translation>{name}：东坐标前的带号已按 {crs} 调整。</translation>
    </message>
    <message>
      <source>The position {x:.6g}, {y:.6g} does not exist in {crs}. Set the layer's CRS to the one its coordinates are in, or to none for a local grid.</source>
      <translation>位置 {x:.6g}, {y:.6g} 在 {crs} 中不存在。请将图层的坐标系设为其坐标实际所用的坐标系；若为局部坐标，则不设坐标系。</translation>
    </message>
    <message>
      <source>{name} has {columns:,} by {rows:,} cells, over the limit of {limit:,} cells. Clip it, or use larger cells.</source>
      <translation>{name} 有 {columns:,} × {rows:,} 个像元，超过 {limit:,} 个的上限。请裁剪，或使用更大的像元。</translation>
    </message>
    <message>
      <source>The profile has no length. Draw it between two distinct points.</source>
      <translation>剖面长度为零。请在两个不同的点之间绘制。</translation>
    </message>
    <message>
      <source>{name} is under {least} cells across, too few to trace lines on.</source>
      <translation>{name} 的宽度不足 {least} 个像元，无法追踪界线。</translation>
    </message>
    <message>
      <source>Tracing on the field continued upward by {heights} m.</source>
      <translation>在向上延拓 {heights} m 的场上追踪。</translation>
    </message>
    <message>
      <source>{name} has no values to contour.</source>
      <translation>{name} 没有可绘制等值线的数值。</translation>
    </message>
    <message>
      <source>Contour interval: {interval:g} {units}.</source>
      <translation>等值线间距：{interval:g} {units}。</translation>
    </message>
    <message>
      <source>An interval of {interval:g} over a range of {span:g} makes more than {limit:,} levels. Use {fitting:g} or more, and check the raster's no-data value.</source>
      <translation>间距 {interval:g} 在 {span:g} 的幅度内会产生 {limit:,} 条以上的等值线。请使用 {fitting:g} 或更大的间距，并检查栅格的无数据值。</translation>
    </message>
    <message>
      <source>GDAL could not trace the contours ({problem}). Try another interval.</source>
      <translation>GDAL 无法追踪等值线（{problem}）。请换一个间距。</translation>
    </message>
    <message>
      <source>Strong anomalies run off the edge of the data. Within two or three heights of that edge, the result depends on their missing parts.</source>
      <translation>有强异常延伸到数据边界之外。在距该边界两三倍延拓高度的范围内，结果取决于异常缺失的部分。</translation>
    </message>
    <message>
      <source>The order of a horizontal derivative must be a whole number.</source>
      <translation>水平导数的阶数必须是整数。</translation>
    </message>
    <message>
      <source>The shortest wavelength to keep must be less than the longest. Swap them.</source>
      <translation>保留的最短波长必须小于最长波长。请将两者对调。</translation>
    </message>
    <message>
      <source>The half-width of the fan must be between 0° and 90°.</source>
      <translation>扇形的半宽必须在 0° 与 90° 之间。</translation>
    </message>
    <message>
      <source>The height must be zero or more: continuing downward blows up the noise.</source>
      <translation>高度不能小于零：向下延拓会使噪声急剧放大。</translation>
    </message>
    <message>
      <source>The order of a derivative must be above 0 and at most 4.</source>
      <translation>导数的阶数必须大于 0 且不超过 4。</translation>
    </message>
    <message>
      <source>{name} has too few cells with data to be filtered. Check its band, its extent and its no-data value.</source>
      <translation>{name} 中有数据的像元太少，无法滤波。请检查其波段、范围和无数据值。</translation>
    </message>
    <message>
      <source>The cells of {name} change in ground size across the map, which distorts filters and depths. Reproject it to a local projected CRS first.</source>
      <translation>{name} 的像元实地大小在图内有变化，会使滤波和埋深失真。请先重投影到当地的投影坐标系。</translation>
    </message>
    <message>
      <source>Minimum curvature took {steps} iterations.</source>
      <translation>最小曲率法迭代了 {steps} 次。</translation>
    </message>
    <message>
      <source>The surface was still moving by {change:.2g} between iterations, so cells far from readings are uncertain. Use larger cells or some tension.</source>
      <translation>曲面在两次迭代之间仍变化 {change:.2g}，远离读数的像元不可靠。请使用更大的像元或加入张力。</translation>
    </message>
    <message>
      <source>Gridding {count:,} readings of '{field}'; {skipped:,} flagged or empty are skipped.</source>
      <translation>正在对“{field}”的 {count:,} 个读数网格化；跳过 {skipped:,} 个已标记或为空的读数。</translation>
    </message>
    <message>
      <source>{columns:,} by {rows:,} cells of {cell:g} m.</source>
      <translation>{columns:,} × {rows:,} 个像元，像元大小 {cell:g} m。</translation>
    </message>
    <message>
      <source>Cells over {distance:g} m from a reading are left empty, or over {edge:.2g} m at the survey's edge.</source>
      <translation>距读数超过 {distance:g} m（测区边缘为 {edge:.2g} m）的像元留空。</translation>
    </message>
    <message>
      <source>The readings follow a single line, so the grid is only a strip and says nothing of the field beside it. A profile shows such data better.</source>
      <translation>读数只沿一条测线分布，网格仅为一条窄带，不能反映两侧的磁场。这类数据更适合用剖面显示。</translation>
    </message>
    <message>
      <source>Lines are about {line:.3g} m apart, and readings {station:.3g} m.</source>
      <translation>线距约 {line:.3g} m，点距约 {station:.3g} m。</translation>
    </message>
    <message>
      <source>All the readings are at one place, so they make no map. Check their positions.</source>
      <translation>所有读数都在同一位置，无法成图。请检查其坐标。</translation>
    </message>
    <message>
      <source>No readings lie in the extent. Check it and its CRS, or leave it empty.</source>
      <translation>该范围内没有读数。请检查范围及其坐标系，或将其留空。</translation>
    </message>
    <message>
      <source>The readings spread over {width:,.0f} by {height:,.0f} m, too far for the cells of {cell:g} m that their spacing calls for. Flag any readings that lie astray, or set the extent or the cell size.</source>
      <translation>读数分布在 {width:,.0f} × {height:,.0f} m 的范围内，对于其间距所需的 {cell:g} m 像元来说过大。请标记位置偏离的读数，或设置范围或像元大小。</translation>
    </message>
    <message>
      <source>A cell size of {cell:g} m would make {columns:,.0f} by {rows:,.0f} cells, over the limit of {limit:,} cells (about 4 GB of memory). A cell size of {fitting:g} m would work, or a smaller extent. If the survey is not {width:,.0f} by {height:,.0f} m, flag the readings that lie astray.</source>
      <translation>像元大小 {cell:g} m 将产生 {columns:,.0f} × {rows:,.0f} 个像元，超过 {limit:,} 个的上限（约需 4 GB 内存）。可改用 {fitting:g} m 的像元，或缩小范围。如果测区并非 {width:,.0f} × {height:,.0f} m，请标记位置偏离的读数。</translation>
    </message>
    <message>
      <source>The readings lie on one straight line, or in fewer than three cells, so they make no triangles. Use smaller cells or minimum curvature.</source>
      <translation>读数位于一条直线上，或所占像元少于三个，无法构成三角形。请使用更小的像元或最小曲率法。</translation>
    </message>
    <message>
      <source>Strong anomalies run off the edge of the data. Their missing parts leave broad false highs and lows, of a tenth of the signal or more at low inclinations. Trust sharp features away from the edges, or reduce a wider area.</source>
      <translation>有强异常延伸到数据边缘之外。其缺失部分会造成宽缓的假高值和假低值，在低磁倾角地区可达信号的十分之一以上。请只采信远离边缘的尖锐特征，或对更大范围化极。</translation>
    </message>
    <message>
      <source>This close to the magnetic equator, features that strike along the magnetic meridian leave almost no anomaly and cannot be restored. The gain is limited to {gain:g}, so expect weak highs with side lobes. Compare with the analytic signal.</source>
      <translation>此处离磁赤道很近，沿磁子午线走向的地质体几乎不产生异常，无法恢复。增益限制为 {gain:g}，因此正异常会偏弱并带有旁瓣。请与解析信号对比。</translation>
    </message>
    <message>
      <source>Features that strike along the magnetic meridian are amplified up to {gain:.1f} times, and less at wavelengths where noise outweighs them. Distrust streaks that run that way from a gap or an edge.</source>
      <translation>沿磁子午线走向的特征最多放大 {gain:.1f} 倍，在噪声强于信号的波长上放大较少。从空白区或边缘沿该方向伸出的条带不可信。</translation>
    </message>
    <message>
      <source>{name} is too small or too even to have a spectrum.</source>
      <translation>{name} 太小或数值太均一，无法求谱。</translation>
    </message>
    <message>
      <source>The band holds fewer than three rings of the spectrum, which runs from {short:.3g} m to {long:.3g} m. Widen it.</source>
      <translation>该波段包含的谱环少于三个；谱的范围为 {short:.3g} m 至 {long:.3g} m。请加宽波段。</translation>
    </message>
    <message>
      <source>No base station was given, so the daily variation, commonly 10 to 100 nT, is still in the map and may show as stripes along the lines.</source>
      <translation>未提供基站数据，日变（通常为 10 至 100 nT）仍留在图中，可能表现为沿测线的条带。</translation>
    </message>
    <message>
      <source>Base station: {warning}</source>
      <translation>基站：{warning}</translation>
    </message>
    <message>
      <source>The survey is on a local grid, so IGRF is not removed.</source>
      <translation>测区使用局部坐标，因此不作正常场（IGRF）改正。</translation>
    </message>
    <message>
      <source>The values are too small to be total fields, so IGRF is not removed.</source>
      <translation>数值太小，不是总场值，因此不作正常场（IGRF）改正。</translation>
    </message>
    <message>
      <source>The readings have no date from 1900 to 2030, so IGRF is not removed and the map shows the total field. Enter the survey's DATE to get the anomaly.</source>
      <translation>读数没有 1900 至 2030 年之间的日期，因此不作正常场（IGRF）改正，图中显示的是总场。输入测量日期 DATE 即可得到磁异常。</translation>
    </message>
    <message>
      <source>The body's {size} is {value:g}. Give a size above zero.</source>
      <translation>磁性体的 {size} 为 {value:g}。请给出大于零的尺寸。</translation>
    </message>
    <message>
      <source>A dip of {value:g}° is not possible. Give one between 0° and 180°, or use a horizontal plate.</source>
      <translation>倾角不能为 {value:g}°。请给出 0° 到 180° 之间的值，或改用水平薄板。</translation>
    </message>
    <message>
      <source>The body's {size} was not given, and is taken as {value:g} m.</source>
      <translation>未给定磁性体的 {size}，取为 {value:g} m。</translation>
    </message>
    <message>
      <source>A polygon needs at least three corners, each a distance across the strike and a distance down, written like this: -20 0; 20 0; 0 50</source>
      <translation>多边形至少需要三个角点，每个角点由垂直走向的距离和向下的距离组成，写法如：-20 0; 20 0; 0 50</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>球体</translation>
    </message>
    <message>
      <source>Vertical pipe</source>
      <translation>直立柱体</translation>
    </message>
    <message>
      <source>Horizontal cylinder</source>
      <translation>水平圆柱体</translation>
    </message>
    <message>
      <source>Thin dyke</source>
      <translation>薄板状体</translation>
    </message>
    <message>
      <source>Thick dyke</source>
      <translation>厚板状体</translation>
    </message>
    <message>
      <source>Contact</source>
      <translation>接触带</translation>
    </message>
    <message>
      <source>Horizontal plate</source>
      <translation>水平薄板</translation>
    </message>
    <message>
      <source>Prism</source>
      <translation>棱柱体</translation>
    </message>
    <message>
      <source>Polygon</source>
      <translation>多边形</translation>
    </message>
    <message>
      <source>Total field</source>
      <translation>总场</translation>
    </message>
    <message>
      <source>Vertical component</source>
      <translation>垂直分量</translation>
    </message>
    <message>
      <source>Vertical gradient of the total field</source>
      <translation>总场垂直梯度</translation>
    </message>
    <message>
      <source>Vertical gradient of the vertical component (fluxgate gradiometer)</source>
      <translation>垂直分量的垂直梯度（磁通门梯度仪）</translation>
    </message>
    <message>
      <source>The polygon's corners enclose no area, or its sides cross. Give at least three corners, in order round the body.</source>
      <translation>多边形的角点围不成面积，或各边相交。请沿磁性体轮廓依次给出至少三个角点。</translation>
    </message>
    <message>
      <source>The sensor lies on the conductor. Give another depth or distance.</source>
      <translation>探头位于导体上。请另给深度或距离。</translation>
    </message>
    <message>
      <source>A GPX file holds longitudes and latitudes, and a local grid has none. Give the origin or the area a CRS, or ask for the CSV file only.</source>
      <translation>GPX 文件记录经纬度，而局部坐标系没有经纬度。请为原点或测区指定坐标系，或只输出 CSV 文件。</translation>
    </message>
    <message>
      <source>No station falls inside the area with lines {line:g} m and stations {station:g} m apart. Use closer spacings or a larger map scale.</source>
      <translation>线距 {line:g} m、点距 {station:g} m 时，没有测点落在测区内。请缩小间距或放大比例尺。</translation>
    </message>
    <message>
      <source>That makes {count:,.0f} lines or stations, over the limit of {limit:,}. Use wider spacings or a smaller map scale, or plan the area in parts.</source>
      <translation>将产生 {count:,.0f} 条测线或测点，超过上限 {limit:,}。请加大间距、缩小比例尺，或分区设计。</translation>
    </message>
    <message>
      <source>Long straight wire or pipe</source>
      <translation>长直导线或管道</translation>
    </message>
    <message>
      <source>Pair of wires, out and back</source>
      <translation>往返双导线</translation>
    </message>
    <message>
      <source>Level sheet of current</source>
      <translation>水平面电流</translation>
    </message>
    <message>
      <source>Short solenoid</source>
      <translation>短螺线管</translation>
    </message>
    <message>
      <source>Helmholtz coils</source>
      <translation>亥姆霍兹线圈</translation>
    </message>
    <message>
      <source>Steel drum, 200 litres (18 kg)</source>
      <translation>200 升钢桶（18 kg）</translation>
    </message>
    <message>
      <source>Hand tool or survey pin (0.5 kg)</source>
      <translation>手工工具或测钎（0.5 kg）</translation>
    </message>
    <message>
      <source>Rifle or mortar bomb (3 kg)</source>
      <translation>步枪或迫击炮弹（3 kg）</translation>
    </message>
    <message>
      <source>Artillery shell (35 kg)</source>
      <translation>炮弹（35 kg）</translation>
    </message>
    <message>
      <source>Manhole cover (60 kg)</source>
      <translation>井盖（60 kg）</translation>
    </message>
    <message>
      <source>Aerial bomb (125 kg of steel)</source>
      <translation>航空炸弹（含钢 125 kg）</translation>
    </message>
    <message>
      <source>Anchor (500 kg)</source>
      <translation>铁锚（500 kg）</translation>
    </message>
    <message>
      <source>Car, cannon or fuel tank (1 t)</source>
      <translation>汽车、铁炮或油罐（1 t）</translation>
    </message>
    <message>
      <source>Steel wreck (100 t)</source>
      <translation>钢质沉船（100 t）</translation>
    </message>
    <message>
      <source>Well casing (0.2 m across, 8 mm wall)</source>
      <translation>井套管（直径 0.2 m，壁厚 8 mm）</translation>
    </message>
    <message>
      <source>Filled pit (1 m across, 0.001 SI)</source>
      <translation>灰坑（直径 1 m，0.001 SI）</translation>
    </message>
    <message>
      <source>Filled ditch (1 m across, 0.0005 SI)</source>
      <translation>已填壕沟（宽 1 m，0.0005 SI）</translation>
    </message>
    <message>
      <source>Hearth (0.5 m across, 0.5 A/m)</source>
      <translation>灶址（直径 0.5 m，0.5 A/m）</translation>
    </message>
    <message>
      <source>Kiln (1.5 m across, 1 A/m)</source>
      <translation>窑址（直径 1.5 m，1 A/m）</translation>
    </message>
    <message>
      <source>At a depth of {depth:g} m the target reaches the sensor. The depth is to the centre of a round target; increase it, or the sensor's height.</source>
      <translation>埋深为 {depth:g} m 时目标体已触及探头。球状或圆柱状目标体的埋深算至中心；请加大埋深或探头高度。</translation>
    </message>
    <message>
      <source>That makes {count:,} traverses, over the limit of {limit:,}. Use a wider traverse spacing, or lay the site out in parts.</source>
      <translation>将产生 {count:,} 条测线，超过上限 {limit:,}。请加大线距，或分区布设。</translation>
    </message>
    <message>
      <source>No square is covered enough. Use smaller squares, or a lower least cover.</source>
      <translation>没有方格达到所需覆盖率。请用更小的方格，或降低最小覆盖率。</translation>
    </message>
    <message>
      <source>That makes about {count:,.0f} squares, over the limit of {limit:,}. Check the square's size and the CRS, or lay the site out in parts.</source>
      <translation>将产生约 {count:,.0f} 个方格，超过上限 {limit:,}。请检查方格边长和坐标系，或分区布设。</translation>
    </message>
    <message>
      <source>The area stretches over {span:,.0f} m, too far for one grid of {size:g} m squares. Select one site's polygons and lay out each site by itself.</source>
      <translation>测区跨度达 {span:,.0f} m，无法用一套 {size:g} m 的方格覆盖。请选中单个遗址的多边形，逐个布设。</translation>
    </message>
    <message>
      <source>A wall of {wall:g} mm does not fit a pipe {diameter:g} m across. The diameter is in metres and the wall in millimetres.</source>
      <translation>壁厚 {wall:g} mm 与直径 {diameter:g} m 的管道不符。直径单位为米，壁厚单位为毫米。</translation>
    </message>
    <message>
      <source>For a void, give the susceptibility of the rock around it, which is positive.</source>
      <translation>对于空洞，请给出围岩的磁化率（正值）。</translation>
    </message>
    <message>
      <source>Expected peak: {peak} {unit}, and {peak_to_trough} {unit} from peak to trough.</source>
      <translation>预计峰值 {peak} {unit}，峰谷差 {peak_to_trough} {unit}。</translation>
    </message>
    <message>
      <source>A real one may give from {peak_weak} to {peak_strong} {unit}.</source>
      <translation>实际目标体可能为 {peak_weak} 至 {peak_strong} {unit}。</translation>
    </message>
    <message>
      <source>Its peak can be counted on to pass {threshold} {unit} down to {deepest} m.</source>
      <translation>埋深不超过 {deepest} m 时，其峰值可确保超过 {threshold} {unit}。</translation>
    </message>
    <message>
      <source>Search design</source>
      <translation>探查设计</translation>
    </message>
    <message>
      <source>The weakest likely anomaly. Dashes mark the threshold, and dots the stations of a survey that straddles the target.</source>
      <translation>可能出现的最弱异常。虚线为阈值，圆点为恰好跨过目标体的测点。</translation>
    </message>
    <message>
      <source>At other depths</source>
      <translation>其他埋深</translation>
    </message>
    <message>
      <source>Peak ({unit})</source>
      <translation>峰值（{unit}）</translation>
    </message>
    <message>
      <source>Weakest peak ({unit})</source>
      <translation>最弱峰值（{unit}）</translation>
    </message>
    <message>
      <source>Depth (m)</source>
      <translation>深度（m）</translation>
    </message>
    <message>
      <source>Line spacing (m)</source>
      <translation>线距（m）</translation>
    </message>
    <message>
      <source>Station spacing (m)</source>
      <translation>点距（m）</translation>
    </message>
    <message>
      <source>Over the target</source>
      <translation>目标体正上方</translation>
    </message>
    <message>
      <source>{offset:g} m beside it</source>
      <translation>旁侧 {offset:g} m</translation>
    </message>
    <message>
      <source>Along the line (m)</source>
      <translation>沿测线距离（m）</translation>
    </message>
    <message>
      <source>Across the lines (m)</source>
      <translation>垂直测线距离（m）</translation>
    </message>
    <message>
      <source>It cannot be found for certain with stations so far apart. Close them up.</source>
      <translation>点距过大，不能确保发现目标体。请加密测点。</translation>
    </message>
    <message>
      <source>It cannot be found for certain: only a strongly magnetised one passes the threshold of {threshold} {unit}. Lower the sensor or the noise.</source>
      <translation>不能确保发现：只有磁性强的目标体才会超过阈值 {threshold} {unit}。请降低探头高度或噪声。</translation>
    </message>
    <message>
      <source>It cannot be found: it does not stand clear of the threshold of {threshold} {unit}. Lower the sensor or the noise.</source>
      <translation>无法发现：异常不能明显超过阈值 {threshold} {unit}。请降低探头高度或噪声。</translation>
    </message>
    <message>
      <source>Any line that crosses it squarely finds it, with stations at most {station_spacing_m} m apart. Keep the lines within half its length of each other.</source>
      <translation>点距不大于 {station_spacing_m} m 时，任何垂直穿过目标体的测线都能发现它。线距应不超过其长度的一半。</translation>
    </message>
    <message>
      <source>It is found wherever it lies by lines on {azimuth}° at most {line_spacing_m} m apart, with stations at most {station_spacing_m} m apart.</source>
      <translation>测线方位 {azimuth}°、线距不大于 {line_spacing_m} m、点距不大于 {station_spacing_m} m 时，无论目标体位于何处都能发现。</translation>
    </message>
    <message>
      <source>Cancelled. No output was written.</source>
      <translation>已取消，未写出任何结果。</translation>
    </message>
    <message>
      <source>This coordinate system cannot be used ({problem}). Choose another CRS.</source>
      <translation>无法使用该坐标系（{problem}）。请选择其他坐标系。</translation>
    </message>
    <message>
      <source>{name} has {count} unflagged readings with a position and a value in '{field}', and at least {least} are needed. Check the field, the positions and the flags ({flags}).</source>
      <translation>{name} 中有位置、在“{field}”中有数值且未被标记的读数只有 {count} 个，至少需要 {least} 个。请检查字段、位置和标记（{flags}）。</translation>
    </message>
    <message>
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <source>The base {name} ran at the same time as another and reads {shift:+.2f} nT from it. It is brought to that level and only fills the other's gaps.</source>
      <translation>基站 {name} 与另一基站同时观测，读数相差 {shift:+.2f} nT。已将其归算到后者的水平，仅用于填补后者的间断。</translation>
    </message>
    <message>
      <source>'{entry}' is not a tie. Write them as in day2=12.5; day3=-4.</source>
      <translation>“{entry}”不是有效的联测值。请按 day2=12.5; day3=-4 的格式填写。</translation>
    </message>
    <message>
      <source>The field '{field}' has no value '{name}'. Its values are: {names}.</source>
      <translation>字段“{field}”中没有值“{name}”。现有的值为：{names}。</translation>
    </message>
    <message>
      <source>All readings have one value in '{field}', so there is nothing to tie. Choose the field that tells the bases apart.</source>
      <translation>所有读数的“{field}”都相同，无需联测。请选择能区分各基点的字段。</translation>
    </message>
    <message>
      <source>The main base is that of '{name}'.</source>
      <translation>总基点取“{name}”的基点。</translation>
    </message>
    <message>
      <source>{name}: {shift:+.2f} nT added.</source>
      <translation>{name}：已加 {shift:+.2f} nT。</translation>
    </message>
    <message>
      <source>{count} ties between bases leave a misfit of {rms:.2f} nT RMS.</source>
      <translation>基点间 {count} 个联测值平差后的均方根残差为 {rms:.2f} nT。</translation>
    </message>
    <message>
      <source>No shared station joins these to the main base, so they are flagged no_tie and have no value: {names}. Give their ties, or a larger tolerance.</source>
      <translation>以下各组与总基点之间没有公共测点，已标记为 no_tie 且无数值：{names}。请给出其联测值，或加大容差。</translation>
    </message>
    <message>
      <source>{rover} and the base {base} are taken to be of the same day, because at least one has no date. If they are not, import them with their dates.</source>
      <translation>{rover} 与基站 {base} 中至少有一个没有日期，现按同一天处理。若并非同一天，请在导入时给出日期。</translation>
    </message>
    <message>
      <source>A date is missing, so it is not clear which records belong together: {name} and {partners} fit in more than one way. Put the date in each file's name, as in 2025-04-17, or import each day with its Date.</source>
      <translation>缺少日期，无法确定记录的对应关系：{name} 与 {partners} 有多种配对方式。请在每个文件名中写上日期（如 2025-04-17），或逐日导入并指定日期。</translation>
    </message>
    <message>
      <source>Ties are taken from the field '{field}'.</source>
      <translation>切割线根据字段“{field}”确定。</translation>
    </message>
    <message>
      <source>The traverses run at {azimuth:.0f}° on the map. Lines over {angle:.0f}° from that are taken as ties.</source>
      <translation>测线的图上方位为 {azimuth:.0f}°。与之相差超过 {angle:.0f}° 的线视为切割线。</translation>
    </message>
    <message>
      <source>No line is called '{name}'. The lines are: {lines}.</source>
      <translation>没有名为“{name}”的测线。现有测线：{lines}。</translation>
    </message>
    <message>
      <source>Datum: {datum:.2f} nT, the median of the whole base record.</source>
      <translation>日变基值：{datum:.2f} nT，即全部基站记录的中位数。</translation>
    </message>
    <message>
      <source>{name} has no times of day, and this correction needs them. Import a file that has a time column, or add a date-and-time field called 'time'.</source>
      <translation>{name} 没有观测时刻，而本项改正需要时刻。请导入带时间列的文件，或添加名为“time”的日期时间字段。</translation>
    </message>
    <message>
      <source>The base {name} has fewer than two unflagged readings with a time and a value in '{field}'. Check the field and the flags.</source>
      <translation>基站 {name} 中带有时间、“{field}”有值且未被标记的读数不足两个。请检查字段和标记。</translation>
    </message>
    <message>
      <source>Base: {used:,} readings from {low:.2f} to {high:.2f} nT. Left out: {spikes:,} spikes and {poor:,} flagged or empty readings.</source>
      <translation>基站：{used:,} 个读数，范围 {low:.2f} 至 {high:.2f} nT。已剔除 {spikes:,} 个跳点及 {poor:,} 个带标记或为空的读数。</translation>
    </message>
    <message>
      <source>Gaps in the base are bridged up to 5 minutes or three intervals, 2 hours at most.</source>
      <translation>基站记录的间断不超过 5 分钟或三个采样间隔（最长 2 小时）时予以内插。</translation>
    </message>
    <message>
      <source>The rover runs from {start} to {end}, and the base from {first} to {last}.</source>
      <translation>流动站的时间为 {start} 至 {end}，基站为 {first} 至 {last}。</translation>
    </message>
    <message>
      <source>The likely clock offset is {hours:+g} h: if the clocks were set differently, run again with a clock offset of {seconds:.0f} s.</source>
      <translation>时钟差可能为 {hours:+g} 小时：若两台仪器的时钟设置不同，请将时钟差设为 {seconds:.0f} 秒后重新运行。</translation>
    </message>
    <message>
      <source>The rover's and the base's times do not overlap.</source>
      <translation>流动站与基站的时间没有重叠。</translation>
    </message>
    <message>
      <source>The work falls in a gap of the base record. Check the base's files.</source>
      <translation>观测时段落在基站记录的间断内。请检查基站文件。</translation>
    </message>
    <message>
      <source>Check the dates, and that this is the right base file.</source>
      <translation>请检查日期，并确认基站文件无误。</translation>
    </message>
    <message>
      <source>{count:,} readings have no time. They are flagged no_base and have no value.</source>
      <translation>{count:,} 个读数没有时间，已标记为 no_base 且无数值。</translation>
    </message>
    <message>
      <source>{name}: {count:,} readings between {start} and {end} have no base reading at their time. They are flagged no_base and have no value.</source>
      <translation>{name}：{start} 至 {end} 之间有 {count:,} 个读数没有同时的基站读数，已标记为 no_base 且无数值。</translation>
    </message>
    <message>
      <source>{count:,} readings are flagged storm: the base moved over {limit:g} nT in half an hour ({periods}). They are corrected, but gridding skips them. Walk them again, or raise the storm limit to keep them.</source>
      <translation>{count:,} 个读数已标记为 storm：基站在半小时内的变化超过 {limit:g} nT（{periods}）。这些读数已作改正，但不参与网格化。请重测，或提高磁暴阈值以保留它们。</translation>
    </message>
    <message>
      <source>The base leaps by {height:+.1f} nT at {time} and stays there. If its sensor was moved, or something was left beside it, that step is now in the survey: flag the disturbed base readings and run again.</source>
      <translation>基站读数在 {time} 突跳 {height:+.1f} nT，此后未恢复。若探头被移动过，或其旁放置了物体，这一台阶现已带入测量结果：请标记受干扰的基站读数后重新运行。</translation>
    </message>
    <message>
      <source>The base's level differs by {spread:.0f} nT between its records. If it was moved, that step is now in the survey: correct each site's days apart, each with its own datum, or tie the bases.</source>
      <translation>基站各段记录的水平相差 {spread:.0f} nT。若基站曾经搬动，该台阶现已带入测量数据：请按站址分别改正并各用其基值，或进行基点联测。</translation>
    </message>
    <message>
      <source>The base is {distance:,.0f} km from the survey. Beyond about 160 km the field varies differently, and part of the variation stays in the readings.</source>
      <translation>基站距测区 {distance:,.0f} km。超过约 160 km 后磁场变化不再一致，部分日变会残留在读数中。</translation>
    </message>
    <message>
      <source>No station of {name} was read twice within {hours:g} hours, so there is no drift curve. Check the station's label, or give a tolerance that covers the error of the positions.</source>
      <translation>{name} 中没有在 {hours:g} 小时内重复观测的测点，无法得到漂移曲线。请检查点号，或给出足以涵盖定位误差的容差。</translation>
    </message>
    <message>
      <source>Some loops share no station with the others, so their levels are not tied together. Check the map for steps between days or instruments.</source>
      <translation>部分闭合单元与其他单元没有公共测点，其水平未能统一。请检查图上各日或各仪器之间是否有台阶。</translation>
    </message>
    <message>
      <source>{name} has no station '{station}'. Check its 'station' field.</source>
      <translation>{name} 中没有测点“{station}”。请检查其“station”字段。</translation>
    </message>
    <message>
      <source>Drift: {low:+.2f} to {high:+.2f} nT, from {loops} loops on {stations} stations.</source>
      <translation>漂移：{low:+.2f} 至 {high:+.2f} nT，由 {stations} 个测点上的 {loops} 个闭合单元求得。</translation>
    </message>
    <message>
      <source>The longest loop lasts {hours:.1f} hours. The field does not change evenly for so long, and what it did in between stays in the readings.</source>
      <translation>最长的闭合单元历时 {hours:.1f} 小时。磁场在这么长的时间内并非均匀变化，其间的起伏会残留在读数中。</translation>
    </message>
    <message>
      <source>{count:,} readings lie outside every loop. They are flagged no_drift and have no value.</source>
      <translation>{count:,} 个读数不在任何闭合单元内，已标记为 no_drift 且无数值。</translation>
    </message>
    <message>
      <source>The scale value is 0. Give the instrument's nT for one division.</source>
      <translation>格值为 0。请给出仪器每格对应的 nT 数。</translation>
    </message>
    <message>
      <source>{count} rows lack a number that is needed, and are flagged incomplete.</source>
      <translation>{count} 行缺少必需的数值，已标记为 incomplete。</translation>
    </message>
    <message>
      <source>{name} has no field called '{field}'. Choose the right one from: {fields}.</source>
      <translation>{name} 没有名为“{field}”的字段。请从以下字段中选择：{fields}。</translation>
    </message>
    <message>
      <source>Scale readings: {fields}.</source>
      <translation>读格字段：{fields}。</translation>
    </message>
    <message>
      <source>{name} has no reading at the base '{station}'. Check its 'station' field.</source>
      <translation>{name} 中没有基点“{station}”的读数。请检查其“station”字段。</translation>
    </message>
    <message>
      <source>The base is the first station, '{name}'.</source>
      <translation>基点取第一个测点“{name}”。</translation>
    </message>
    <message>
      <source>The field '{field}' is not used, because its constant is 0.</source>
      <translation>字段“{field}”的常数为 0，故未使用。</translation>
    </message>
    <message>
      <source>The opening reading at the base has no '{field}'. Fill it in.</source>
      <translation>基点的起始读数缺少“{field}”。请补填。</translation>
    </message>
    <message>
      <source>The normal gradient needs the base's position. Use a point layer, or set it to 0.</source>
      <translation>正常梯度改正需要基点位置。请使用点图层，或将其设为 0。</translation>
    </message>
    <message>
      <source>The base was read only once, so the zero drift is not corrected.</source>
      <translation>基点只观测了一次，未作零点漂移改正。</translation>
    </message>
    <message>
      <source>The book has no times, so the drift is spread evenly over its rows.</source>
      <translation>记录本中没有时间，漂移按行均匀分配。</translation>
    </message>
    <message>
      <source>Choose the two fields of the lower and the upper sensor, or a second layer read at the upper height. The fields of {name} are: {fields}.</source>
      <translation>请选择下探头和上探头的两个字段，或选择在较高位置观测的第二个图层。{name} 的字段有：{fields}。</translation>
    </message>
    <message>
      <source>value_nt has been corrected. Unless the other field has had the same corrections, choose field_nt instead.</source>
      <translation>value_nt 已经过改正。除非另一字段作过相同的改正，否则请改选 field_nt。</translation>
    </message>
    <message>
      <source>Lower sensor: '{lower}'. Upper sensor: '{upper}'.</source>
      <translation>下探头：“{lower}”。上探头：“{upper}”。</translation>
    </message>
    <message>
      <source>The two layers have had different corrections, which will show as a gradient.</source>
      <translation>两个图层所作的改正不同，其差别会表现为梯度。</translation>
    </message>
    <message>
      <source>Readings are paired within {reach:.3g} m.</source>
      <translation>相距 {reach:.3g} m 以内的读数配成一对。</translation>
    </message>
    <message>
      <source>The separation must be above 0 m.</source>
      <translation>间距必须大于 0 m。</translation>
    </message>
    <message>
      <source>No reading has a partner at the other height. Check the fields, the two layers' CRS and the tolerance.</source>
      <translation>没有任何读数在另一高度上有对应读数。请检查字段、两个图层的坐标系和容差。</translation>
    </message>
    <message>
      <source>{count:,} readings have no partner at the other height, and no gradient.</source>
      <translation>{count:,} 个读数在另一高度上没有对应读数，因而没有梯度。</translation>
    </message>
    <message>
      <source>Give all four readings of the heading test, or none of them.</source>
      <translation>方向差试验的四个读数须全部给出，或全部留空。</translation>
    </message>
    <message>
      <source>{count:,} readings have no direction of travel. They are flagged no_heading and have no value.</source>
      <translation>{count:,} 个读数没有行进方向，已标记为 no_heading 且无数值。</translation>
    </message>
    <message>
      <source>Heading error: {error:+.2f} nT toward {azimuth:.0f}° on the map, and the opposite on the way back.</source>
      <translation>方向差：朝图上 {azimuth:.0f}° 行进时为 {error:+.2f} nT，返程时符号相反。</translation>
    </message>
    <message>
      <source>The lag is longer than every line. Check its size and its unit.</source>
      <translation>滞后量比所有测线都长。请检查其大小和单位。</translation>
    </message>
    <message>
      <source>{count:,} readings at the ends of lines are flagged no_lag and have no value.</source>
      <translation>测线末端的 {count:,} 个读数已标记为 no_lag 且无数值。</translation>
    </message>
    <message>
      <source>No anomaly can be followed from line to line, so the lag cannot be estimated. Give a measured value instead.</source>
      <translation>没有可在测线间追踪的异常，无法估计滞后量。请改为给出实测值。</translation>
    </message>
    <message>
      <source>{name} has {traverses} traverses and {ties} ties, and no traverse crosses a tie. Name the tie lines or the line field, or use Microlevel, which needs no ties. Rows with no labels and no times show their ties only if in walking order.</source>
      <translation>{name} 有 {traverses} 条测线和 {ties} 条切割线，但没有测线与切割线相交。请指定切割线或线号字段，或改用不需要切割线的“微调平”。既无线号又无时间的记录，只有按行进顺序排列才能识别出切割线。</translation>
    </message>
    <message>
      <source>{traverses:,} traverses and {ties:,} ties cross at {count:,} places.</source>
      <translation>{traverses:,} 条测线与 {ties:,} 条切割线共有 {count:,} 个交点。</translation>
    </message>
    <message>
      <source>About as much was walked in each direction, so direction does not show which lines are the ties. Going also by how well they agree, they are: {lines}. If not, name them.</source>
      <translation>两个方向的测量长度相近，仅凭方向无法判断哪些是切割线。结合各线的一致程度，判定切割线为：{lines}。如不正确，请指定切割线。</translation>
    </message>
    <message>
      <source>Crossover misfit: RMS {before:.2f} nT before and {after:.2f} nT after; median size {median_before:.2f} nT before and {median_after:.2f} nT after.</source>
      <translation>交点差：均方根调平前 {before:.2f} nT，调平后 {after:.2f} nT；绝对值中位数调平前 {median_before:.2f} nT，调平后 {median_after:.2f} nT。</translation>
    </message>
    <message>
      <source>These lines move far more than the rest, on only one or two crossovers. Check them on the map: {lines}.</source>
      <translation>以下测线的调整量远大于其他测线，且仅依据一两个交点。请在图上检查：{lines}。</translation>
    </message>
    <message>
      <source>{count:,} lines have no crossover and keep their level: {lines}.</source>
      <translation>{count:,} 条测线没有交点，保持原有水平：{lines}。</translation>
    </message>
    <message>
      <source>{count:,} lines have no crossover and are flagged no_crossover: {lines}.</source>
      <translation>{count:,} 条测线没有交点，已标记为 no_crossover：{lines}。</translation>
    </message>
    <message>
      <source>{count:,} traverses cross only one tie, so they get an offset and no drift.</source>
      <translation>{count:,} 条测线只与一条切割线相交，仅作平移，不作漂移改正。</translation>
    </message>
    <message>
      <source>{name} has {count} parallel lines, and microlevelling needs at least five. Check the line field.</source>
      <translation>{name} 有 {count} 条平行测线，而微调平至少需要五条。请检查线号字段。</translation>
    </message>
    <message>
      <source>Stripes up to {across:.4g} m in wavelength, over {along:.4g} m long and up to {limit:.3g} nT high were taken from {count:,} of {total:,} lines: {rms:.3g} nT RMS.</source>
      <translation>已从 {total:,} 条测线中的 {count:,} 条去除波长不超过 {across:.4g} m、长度超过 {along:.4g} m、幅值不超过 {limit:.3g} nT 的条带：均方根 {rms:.3g} nT。</translation>
    </message>
    <message>
      <source>{name} has no place on Earth: it is on a local grid or has no positions. Give it a CRS, or remove a regional field instead of IGRF.</source>
      <translation>{name} 没有地理位置：它使用局部坐标，或没有坐标。请为其指定坐标系，或改用“去除区域场”。</translation>
    </message>
    <message>
      <source>{name} has no dates in a field named 'time', and IGRF changes by up to 150 nT a year. Enter the survey's DATE.</source>
      <translation>{name} 的“time”字段中没有日期，而 IGRF 每年变化可达 150 nT。请输入测量日期 DATE。</translation>
    </message>
    <message>
      <source>{count:,} readings with no date take IGRF for {date}.</source>
      <translation>{count:,} 个没有日期的读数按 {date} 计算 IGRF。</translation>
    </message>
    <message>
      <source>IGRF-14 covers 1900 to 2030, and {name} is dated {date}. Correct the date.</source>
      <translation>IGRF-14 适用于 1900 至 2030 年，而 {name} 的日期为 {date}。请更正日期。</translation>
    </message>
    <message>
      <source>The readings have no elevation, so IGRF is taken at sea level. It is about 2.5 nT weaker for each 100 m of height, which shifts the whole map alike.</source>
      <translation>读数没有高程，因此按海平面计算 IGRF。高度每增加 100 m，正常场约减弱 2.5 nT，这只会使全图整体平移。</translation>
    </message>
    <message>
      <source>{count:,} readings have no date from 1900 to 2030, and are flagged no_date.</source>
      <translation>{count:,} 个读数没有 1900 至 2030 年之间的日期，已标记为 no_date。</translation>
    </message>
    <message>
      <source>IGRF-14 is about {normal:,.1f} nT here, and the median anomaly {left:,.1f} nT.</source>
      <translation>此处 IGRF-14 约为 {normal:,.1f} nT，异常中位数为 {left:,.1f} nT。</translation>
    </message>
    <message>
      <source>The readings are typically {left:,.0f} nT from IGRF. Unless the survey lies on iron ore, check that they are total fields in nT, and check the CRS.</source>
      <translation>读数与 IGRF 一般相差 {left:,.0f} nT。除非测区位于铁矿之上，否则请确认读数是以 nT 为单位的总场值，并检查坐标系。</translation>
    </message>
    <message>
      <source>At the survey's middle the regional is {level:.2f} nT, and rises {east:.4g} nT/km to the east and {north:.4g} nT/km to the north.</source>
      <translation>测区中心的区域场为 {level:.2f} nT，向东增加 {east:.4g} nT/km，向北增加 {north:.4g} nT/km。</translation>
    </message>
    <message>
      <source>{count:,} readings have no position, or lie on a line too short to fit. They are flagged no_regional and have no value.</source>
      <translation>{count:,} 个读数没有位置，或所在测线太短而无法拟合，已标记为 no_regional 且无数值。</translation>
    </message>
    <message>
      <source>The data are on a local grid, so IGRF cannot give the Earth's field. Enter {names}; on a local grid the declination is measured from its y axis.</source>
      <translation>数据使用局部坐标，无法由 IGRF 得到地磁场。请输入 {names}；局部坐标下的磁偏角从 y 轴量起。</translation>
    </message>
    <message>
      <source>INTENSITY is {intensity:g} nT, but the Earth's field is 22,000 to 67,000 nT. Check its unit.</source>
      <translation>INTENSITY 为 {intensity:g} nT，而地磁场强度在 22,000 至 67,000 nT 之间。请检查单位。</translation>
    </message>
    <message>
      <source>The map's north is {angle:.2f}° east of true north; this is allowed for.</source>
      <translation>坐标北比真北偏东 {angle:.2f}°，已予以考虑。</translation>
    </message>
    <message>
      <source>The data carry no date, so IGRF is taken for {date}. The field's direction moves by up to 2° in ten years: for an older survey, set SURVEY_DATE.</source>
      <translation>数据没有日期，因此按 {date} 计算 IGRF。地磁场方向十年内变化可达 2°：对较早的测量，请设置 SURVEY_DATE。</translation>
    </message>
    <message>
      <source>IGRF-14 covers 1900 to 2030, and the data are dated {date}. Correct the date, or enter {names}.</source>
      <translation>IGRF-14 适用于 1900 至 2030 年，而数据的日期为 {date}。请更正日期，或输入 {names}。</translation>
    </message>
    <message>
      <source>{names} from IGRF-14 at longitude {lon:.3f}°, latitude {lat:.3f}° on {date}: inclination {inclination:.2f}°, declination {declination:.2f}°, {intensity:,.0f} nT.</source>
      <translation>{names} 取自 IGRF-14（经度 {lon:.3f}°，纬度 {lat:.3f}°，{date}）：磁倾角 {inclination:.2f}°，磁偏角 {declination:.2f}°，{intensity:,.0f} nT。</translation>
    </message>
    <message>
      <source>Smoothing {count:,} lines changed the readings by {rms:.3g} nT RMS.</source>
      <translation>圆滑 {count:,} 条测线后，读数的均方根变化为 {rms:.3g} nT。</translation>
    </message>
    <message>
      <source>Flagged {count:,} of {total:,} readings as spikes.</source>
      <translation>已将 {total:,} 个读数中的 {count:,} 个标记为跳点。</translation>
    </message>
    <message>
      <source>{name} has no line with two readings. Check the line field.</source>
      <translation>{name} 中没有含两个读数的测线。请检查线号字段。</translation>
    </message>
    <message>
      <source>Profiles are drawn at {scale:g} nT to the metre, from a level of {level:.2f} nT.</source>
      <translation>剖面按每米 {scale:g} nT 绘制，基线值为 {level:.2f} nT。</translation>
    </message>
    <message>
      <source>Readings with one station label within {reach:.3g} m count as one station.</source>
      <translation>点号相同且相距 {reach:.3g} m 以内的读数视为同一测点。</translation>
    </message>
    <message>
      <source>{name} has no neighbouring lines walked in opposite directions, so nothing can be estimated. Give a measured value instead.</source>
      <translation>{name} 中没有行进方向相反的相邻测线，无法估计。请改为给出实测值。</translation>
    </message>
    <message>
      <source>The rows of {name} are not in walking order and have no times, so the direction of travel is unknown. Sort them, or add a 'time' field.</source>
      <translation>{name} 的各行未按行进顺序排列且没有时间，无法得知行进方向。请先排序，或添加“time”字段。</translation>
    </message>
    <message>
      <source>The estimate, {value:+.3g} {unit}, rests on too few lines to be checked. Compare the maps before and after.</source>
      <translation>估计值 {value:+.3g} {unit} 所依据的测线太少，无法检验。请对比改正前后的图件。</translation>
    </message>
    <message>
      <source>Estimated from {count} lines: {value:+.3g} ± {error:.2g} {unit}.</source>
      <translation>由 {count} 条测线估计：{value:+.3g} ± {error:.2g} {unit}。</translation>
    </message>
    <message>
      <source>The estimate is less than twice its error, so nothing is corrected. To correct anyway, give the value.</source>
      <translation>估计值小于其误差的两倍，故未作改正。如仍要改正，请给出数值。</translation>
    </message>
    <message>
      <source>Dig list</source>
      <translation>开挖清单</translation>
    </message>
    <message>
      <source>This list cannot show that ground is clear. Anomalies under {least:g} {units}, and those that do not look like one object, are not on it.</source>
      <translation>本清单不能证明场地已无埋藏物。小于 {least:g} {units} 的异常以及不像单个物体的异常均未列入。</translation>
    </message>
    <message>
      <source>Targets, numbered from the strongest.</source>
      <translation>目标体，按异常由强到弱编号。</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>目标体</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>东坐标</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>北坐标</translation>
    </message>
    <message>
      <source>Depth range (m)</source>
      <translation>埋深范围（m）</translation>
    </message>
    <message>
      <source>Iron (kg)</source>
      <translation>铁质量（kg）</translation>
    </message>
    <message>
      <source>Fit (%)</source>
      <translation>拟合度（%）</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>标记</translation>
    </message>
    <message>
      <source>What was found</source>
      <translation>开挖结果</translation>
    </message>
    <message>
      <source>Noise floor</source>
      <translation>噪声水平</translation>
    </message>
    <message>
      <source>Mean depth: {depth:.3g} m.</source>
      <translation>平均埋深：{depth:.3g} m。</translation>
    </message>
    <message>
      <source>Wavenumber (rad/m)</source>
      <translation>波数（rad/m）</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>功率</translation>
    </message>
    <message>
      <source>Wavelength (m)</source>
      <translation>波长（m）</translation>
    </message>
    <message>
      <source>Radial spectrum</source>
      <translation>径向功率谱</translation>
    </message>
    <message>
      <source>Deeper sources give a steeper slope. Check that each line follows the dots.</source>
      <translation>场源越深，斜率越陡。请检查各条拟合线是否与数据点吻合。</translation>
    </message>
    <message>
      <source>Least depth (m)</source>
      <translation>最小埋深（m）</translation>
    </message>
    <message>
      <source>Greatest depth (m)</source>
      <translation>最大埋深（m）</translation>
    </message>
    <message>
      <source>Shortest wavelength (m)</source>
      <translation>最短波长（m）</translation>
    </message>
    <message>
      <source>Longest wavelength (m)</source>
      <translation>最长波长（m）</translation>
    </message>
    <message>
      <source>Magnetic survey report</source>
      <translation>磁测报告</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>平面图</translation>
    </message>
    <message>
      <source>Total field (nT)</source>
      <translation>总场（nT）</translation>
    </message>
    <message>
      <source>Anomaly (nT)</source>
      <translation>磁异常（nT）</translation>
    </message>
    <message>
      <source>Each colour covers about the same area, so the colour bar's steps are uneven. Contours are {interval:g} nT apart, and thinned where they would merge.</source>
      <translation>每种颜色所占面积大致相等，因此色标的级差不均匀。等值线间距为 {interval:g} nT，过密处已抽稀。</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>测量轨迹</translation>
    </message>
    <message>
      <source>The readings, by file. Flagged ones are not mapped.</source>
      <translation>按文件区分的读数。已标记的读数不参与成图。</translation>
    </message>
    <message>
      <source>Base station</source>
      <translation>基站</translation>
    </message>
    <message>
      <source>The cleaned base record. Ticks below it mark the rover's readings.</source>
      <translation>清理后的基站记录。下方短线表示流动站的读数时刻。</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>参数</translation>
    </message>
    <message>
      <source>Log</source>
      <translation>日志</translation>
    </message>
    <message>
      <source>diurnal variation</source>
      <translation>日变</translation>
    </message>
    <message>
      <source>{total:,}, of which {used:,} are mapped</source>
      <translation>共 {total:,} 个，其中 {used:,} 个参与成图</translation>
    </message>
    <message>
      <source>{columns:,} by {rows:,} cells of {cell:g} m, from {low:,.1f} to {high:,.1f} nT</source>
      <translation>{columns:,} × {rows:,} 个像元，像元大小 {cell:g} m，数值 {low:,.1f} 至 {high:,.1f} nT</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>读数</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>已扣除</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>坐标系</translation>
    </message>
    <message>
      <source>Local grid</source>
      <translation>局部坐标系</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>网格</translation>
    </message>
    <message>
      <source>Time (UTC)</source>
      <translation>时间（UTC）</translation>
    </message>
    <message>
      <source>No position, or no GPS fix</source>
      <translation>没有位置，或 GPS 未定位</translation>
    </message>
    <message>
      <source>A position far from the rest of the survey</source>
      <translation>位置远离测区其余部分</translation>
    </message>
    <message>
      <source>The instrument recorded no value</source>
      <translation>仪器未记录到数值</translation>
    </message>
    <message>
      <source>A value that the Earth's field cannot have</source>
      <translation>地磁场不可能出现的数值</translation>
    </message>
    <message>
      <source>The instrument reported a poor signal</source>
      <translation>仪器报告信号差</translation>
    </message>
    <message>
      <source>No base reading at that time</source>
      <translation>该时刻没有基站读数</translation>
    </message>
    <message>
      <source>Taken during a magnetic storm</source>
      <translation>测于磁暴期间</translation>
    </message>
    <message>
      <source>No date for IGRF</source>
      <translation>没有计算 IGRF 所需的日期</translation>
    </message>
    <message>
      <source>Good readings</source>
      <translation>合格读数</translation>
    </message>
    <message>
      <source>Flag</source>
      <translation>标记</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>含义</translation>
    </message>
    <message>
      <source>A reading may carry several flags. All readings are kept in the layer.</source>
      <translation>一个读数可带有多个标记。所有读数都保留在图层中。</translation>
    </message>
    <message>
      <source>Repeated stations</source>
      <translation>重复测点</translation>
    </message>
    <message>
      <source>Crossovers</source>
      <translation>交点</translation>
    </message>
    <message>
      <source>Survey error</source>
      <translation>测量误差</translation>
    </message>
    <message>
      <source>No station was repeated and no lines cross, so the error is unknown.</source>
      <translation>没有重复测点，也没有相交的测线，因此误差未知。</translation>
    </message>
    <message>
      <source>From</source>
      <translation>依据</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>对数</translation>
    </message>
    <message>
      <source>Error (nT)</source>
      <translation>均方误差（nT）</translation>
    </message>
    <message>
      <source>Robust error (nT)</source>
      <translation>稳健误差（nT）</translation>
    </message>
    <message>
      <source>The error of one reading is √(Σd² / 2n), from n differences d. The robust figure comes from their median, so a few pairs on steep gradients do not inflate it.</source>
      <translation>单个读数的均方误差为 √(Σd² / 2n)，由 n 个差值 d 求得。稳健误差由差值的中位数求得，不会因陡梯度处的少数点对而偏大。</translation>
    </message>
    <message>
      <source>Flagged</source>
      <translation>已标记</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>基站</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>日变基值</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>已剔除</translation>
    </message>
    <message>
      <source>Rover</source>
      <translation>流动站</translation>
    </message>
    <message>
      <source>Rover with no base</source>
      <translation>无基站记录的流动站读数</translation>
    </message>
    <message>
      <source>Storm</source>
      <translation>磁暴</translation>
    </message>
    <message>
      <source>x (m)</source>
      <translation>x（m）</translation>
    </message>
    <message>
      <source>y (m)</source>
      <translation>y（m）</translation>
    </message>
    <message>
      <source>Field (nT)</source>
      <translation>磁场（nT）</translation>
    </message>
    <message>
      <source>Distance along the line (m)</source>
      <translation>沿测线距离（m）</translation>
    </message>
    <message>
      <source>Gradient vectors</source>
      <translation>梯度矢量</translation>
    </message>
    <message>
      <source>The lines with the strongest gradients. Each arrow points the way in which the field grows: down toward the source of a high, and up from that of a low.</source>
      <translation>梯度最强的几条测线。箭头指向磁场增大的方向：在正异常处向下指向场源，在负异常处向上背离场源。</translation>
    </message>
    <message>
      <source>Line {line}</source>
      <translation>测线 {line}</translation>
    </message>
    <message>
      <source>Susceptibility (SI)</source>
      <translation>磁化率（SI）</translation>
    </message>
    <message>
      <source>Remanence (A/m)</source>
      <translation>剩余磁化强度（A/m）</translation>
    </message>
    <message>
      <source>Koenigsberger ratio</source>
      <translation>柯尼希斯贝格比（Q 值）</translation>
    </message>
    <message>
      <source>Rock properties</source>
      <translation>岩石磁性</translation>
    </message>
    <message>
      <source>The figures show the {count} commonest rock types.</source>
      <translation>图中只显示标本最多的 {count} 种岩性。</translation>
    </message>
    <message>
      <source>Dashes mark the geometric mean.</source>
      <translation>虚线为几何平均值。</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>最小值</translation>
    </message>
    <message>
      <source>Greatest</source>
      <translation>最大值</translation>
    </message>
    <message>
      <source>Geometric mean</source>
      <translation>几何平均值</translation>
    </message>
    <message>
      <source>Spread factor</source>
      <translation>离散倍数</translation>
    </message>
    <message>
      <source>Rock type</source>
      <translation>岩性</translation>
    </message>
    <message>
      <source>Directions of remanence</source>
      <translation>剩磁方向</translation>
    </message>
    <message>
      <source>Equal-area projection. Filled symbols point down and open ones up. Stars are the means, with their 95 % cones.</source>
      <translation>等面积投影。实心符号向下，空心符号向上。星号为平均方向，附 95 % 置信圆。</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>方位角（°）</translation>
    </message>
    <message>
      <source>Inclination (°)</source>
      <translation>倾角（°）</translation>
    </message>
    <message>
      <source>Long round cylinder, its axis down the dip</source>
      <translation>长圆柱体，轴沿倾斜方向</translation>
    </message>
    <message>
      <source>Thin sheet</source>
      <translation>薄板</translation>
    </message>
    <message>
      <source>Elliptic cylinder, endless along the strike (needs extent and thickness)</source>
      <translation>椭圆柱体，沿走向无限延伸（需要延深和厚度）</translation>
    </message>
    <message>
      <source>Spheroid, its axis down the dip (needs extent and thickness)</source>
      <translation>旋转椭球体，轴沿倾斜方向（需要延深和厚度）</translation>
    </message>
    <message>
      <source>Ellipsoid (needs extent, length and thickness)</source>
      <translation>椭球体（需要延深、长度和厚度）</translation>
    </message>
    <message>
      <source>{name}: the unit of '{column}' is not one of {units}. Convert the column, or for readings in nT/m choose that mode.</source>
      <translation>{name}：“{column}”的单位不在 {units} 之列。请换算该列；若读数单位为 nT/m，请选择相应方式。</translation>
    </message>
    <message>
      <source>{name} has no column '{column}'. A specimen table needs t0, distance_m, volume_cm3, and either x_plus, x_minus, y_plus, y_minus, z_plus and z_minus, or t_max and t_min. Its columns are: {columns}.</source>
      <translation>{name} 没有“{column}”列。标本表需要 t0、distance_m、volume_cm3，以及 x_plus、x_minus、y_plus、y_minus、z_plus、z_minus 或者 t_max、t_min。现有的列为：{columns}。</translation>
    </message>
    <message>
      <source>{name} has no specimens in it.</source>
      <translation>{name} 中没有标本。</translation>
    </message>
    <message>
      <source>Directions are turned to the outcrop by the azimuth and plunge of x.</source>
      <translation>已按 x 轴的方位角和倾伏角把方向换算到露头原位。</translation>
    </message>
    <message>
      <source>{count} of {total} specimens ({names}): {meaning}</source>
      <translation>{total} 块标本中有 {count} 块（{names}）：{meaning}</translation>
    </message>
    <message>
      <source>There is no t0 column, so the readings count from zero.</source>
      <translation>没有 t0 列，读数从零算起。</translation>
    </message>
    <message>
      <source>Give the sensor separation, to turn nT/m back into nT.</source>
      <translation>请给出探头间距，以便把 nT/m 还原为 nT。</translation>
    </message>
    <message>
      <source>{place}: there are base readings, but none in '{column}'. Give one for each reading of the specimen, or none.</source>
      <translation>{place}：有基站读数，但“{column}”为空。请为该标本的每个读数都给出基站读数，或全部不给。</translation>
    </message>
    <message>
      <source>Each reading is corrected for the diurnal change at the base.</source>
      <translation>每个读数均已按基站读数作日变改正。</translation>
    </message>
    <message>
      <source>Give the intensity of the main field: t0 is not a total field in nT.</source>
      <translation>请给出地磁场强度：t0 不是以 nT 为单位的总场。</translation>
    </message>
    <message>
      <source>The main field's intensity is each specimen's t0.</source>
      <translation>地磁场强度取各标本的 t0。</translation>
    </message>
    <message>
      <source>The intensity given, {given:,.0f} nT, is far from t0, {found:,.0f} nT. The susceptibility is wrong by the same ratio if t0 is the field at the bench.</source>
      <translation>给定的场强 {given:,.0f} nT 与 t0（{found:,.0f} nT）相差很大。若 t0 是测量处的磁场，磁化率将按同一比例出错。</translation>
    </message>
    <message>
      <source>{place}: the specimen is {distance:g} m from the sensor. If that is centimetres, name the column distance_cm.</source>
      <translation>{place}：标本距探头 {distance:g} m。若单位是厘米，请把该列命名为 distance_cm。</translation>
    </message>
    <message>
      <source>The far sensor sees the specimen too, so the results are low by {share:.0%} or so. Set the sensors further apart.</source>
      <translation>远端探头也受到标本影响，结果约偏低 {share:.0%}。请加大探头间距。</translation>
    </message>
    <message>
      <source>A size is missing for this shape: {shape}. Give each, above zero.</source>
      <translation>该形状缺少尺寸：{shape}。请逐一给出大于零的值。</translation>
    </message>
    <message>
      <source>No result: a reading, the distance or the volume is missing or zero.</source>
      <translation>无结果：读数、距离或体积缺失或为零。</translation>
    </message>
    <message>
      <source>The mean of an axis has the wrong sign. Check the Gauss position and t0, and centre the specimen in its holder.</source>
      <translation>某一轴的平均值符号不对。请检查高斯位置和 t0，并把标本放在标本盒中心。</translation>
    </message>
    <message>
      <source>The background moved by more than 2 nT during the run. Read it again.</source>
      <translation>测量期间本底变化超过 2 nT。请重测。</translation>
    </message>
    <message>
      <source>The distance is under 4 specimen diameters, so the specimen is not quite a dipole.</source>
      <translation>距离小于标本直径的 4 倍，标本不能严格视为偶极子。</translation>
    </message>
    <message>
      <source>The induced signal is within the noise; the susceptibility is unsure.</source>
      <translation>感磁信号在噪声范围内，磁化率不可靠。</translation>
    </message>
    <message>
      <source>The remanent signal is within the noise; its direction is unsure.</source>
      <translation>剩磁信号在噪声范围内，其方向不可靠。</translation>
    </message>
    <message>
      <source>No result: the shape correction lacks a size, or no rock of this shape could give so strong a reading. Check the distance and the volume.</source>
      <translation>无结果：形状改正缺少尺寸，或该形状的岩石不可能产生如此强的读数。请检查距离和体积。</translation>
    </message>
    <message>
      <source>{name} has no values in a column kappa_si, mr_a_m or q. Reduce the specimen readings first. Its columns are: {columns}.</source>
      <translation>{name} 的 kappa_si、mr_a_m 或 q 列中没有数值。请先运行“计算标本磁参数”。现有的列为：{columns}。</translation>
    </message>
    <message>
      <source>The unit of '{column}' is not converted: the summary is in that unit, although it is labelled SI or A/m.</source>
      <translation>“{column}”的单位未作换算：统计结果虽标为 SI 或 A/m，实际仍是该单位。</translation>
    </message>
    <message>
      <source>{count} values of '{column}' are zero or negative. They count in the range and the mean, but not in the geometric mean or the histogram.</source>
      <translation>“{column}”中有 {count} 个值为零或负数。它们计入变化范围和算术平均值，但不计入几何平均值和直方图。</translation>
    </message>
    <message>
      <source>No column gives a rock type, so all specimens make one group.</source>
      <translation>没有岩性列，全部标本合为一组。</translation>
    </message>
    <message>
      <source>All specimens</source>
      <translation>全部标本</translation>
    </message>
    <message>
      <source>Rock types come from '{column}'.</source>
      <translation>岩性取自“{column}”。</translation>
    </message>
    <message>
      <source>No rock type</source>
      <translation>未定岩性</translation>
    </message>
    <message>
      <source>{place}: the inclination is {value:g}°. It must be from -90° to 90°.</source>
      <translation>{place}：磁倾角为 {value:g}°，应在 -90° 至 90° 之间。</translation>
    </message>
    <message>
      <source>{count} directions are left out as within the noise.</source>
      <translation>有 {count} 个方向因处于噪声范围内而未采用。</translation>
    </message>
    <message>
      <source>{name} has no field '{field}'. Its fields are: {fields}.</source>
      <translation>{name} 没有字段“{field}”。现有字段：{fields}。</translation>
    </message>
    <message>
      <source>This tool needs the Python package {name}, which this QGIS lacks. On Windows, run OSGeo4W Setup and add python3-{name}. On Linux, install python3-{name} with the package manager. On macOS, use the official QGIS installer. Then restart QGIS.</source>
      <translation>此工具需要 Python 软件包 {name}，而当前 QGIS 中没有。Windows：运行 OSGeo4W Setup 并添加 python3-{name}。Linux：用软件包管理器安装 python3-{name}。macOS：请使用 QGIS 官方安装程序。然后重启 QGIS。</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Use larger cells or a smaller area.</source>
      <translation>计算机内存不足。请使用更大的像元或更小的范围。</translation>
    </message>
    <message>
      <source>{path} cannot be used ({problem}). Check that it exists, that you may open it, and that the disk has free space.</source>
      <translation>无法使用 {path}（{problem}）。请确认它存在、您有权打开，且磁盘有可用空间。</translation>
    </message>
    <message>
      <source>A file</source>
      <translation>某个文件</translation>
    </message>
    <message>
      <source>MagSurvey met a case it does not handle ({problem}). Your data are unchanged. Please report it, with the details under MagSurvey in the Log Messages panel.</source>
      <translation>MagSurvey 遇到了无法处理的情况（{problem}）。您的数据未被改动。请连同“日志消息”面板中 MagSurvey 下的详细信息一起反馈。</translation>
    </message>
    <message>
      <source>Profiles and boreholes</source>
      <translation>剖面与钻孔</translation>
    </message>
    <message>
      <source>MagSurvey: show or hide profiles and boreholes</source>
      <translation>MagSurvey：显示或隐藏剖面与钻孔面板</translation>
    </message>
    <message>
      <source>Survey to map…</source>
      <translation>一步成图…</translation>
    </message>
    <message>
      <source>Load the example</source>
      <translation>加载示例</translation>
    </message>
    <message>
      <source>Open the manual's folder</source>
      <translation>打开手册文件夹</translation>
    </message>
    <message>
      <source>{name} is not a raster file with a band {band}. Export it as a GeoTIFF and use that.</source>
      <translation>{name} 不是含有波段 {band} 的栅格文件。请先导出为 GeoTIFF 再使用。</translation>
    </message>
    <message>
      <source>{name} is damaged near row {row}. Make or copy the file again.</source>
      <translation>{name} 在第 {row} 行附近已损坏。请重新生成或复制该文件。</translation>
    </message>
    <message>
      <source>{name} could not be written ({problem}). Save it as a .tif file on a disk with free space.</source>
      <translation>无法写入 {name}（{problem}）。请在有可用空间的磁盘上保存为 .tif 文件。</translation>
    </message>
    <message>
      <source>The map's scale is 1:{scale:,.0f}.</source>
      <translation>图件比例尺为 1:{scale:,.0f}。</translation>
    </message>
    <message>
      <source>At 1:{scale:,.0f} only the middle fits on this paper. Use a larger one.</source>
      <translation>比例尺为 1:{scale:,.0f} 时，该纸张只能容纳中间部分。请用更大的纸张。</translation>
    </message>
    <message>
      <source>Local grid, in metres</source>
      <translation>局部坐标系，单位为米</translation>
    </message>
    <message>
      <source>Local grid's y axis</source>
      <translation>局部坐标系 y 轴</translation>
    </message>
    <message>
      <source>{name} could not be written. Check the disk, or use smaller paper.</source>
      <translation>无法写入 {name}。请检查磁盘，或用较小的纸张。</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>这是一个文件夹</translation>
    </message>
    <message>
      <source>{path} cannot be written ({problem}). Choose another place.</source>
      <translation>无法写入 {path}（{problem}）。请选择其他位置。</translation>
    </message>
    <message>
      <source>{path} cannot be replaced ({problem}). Remove it from the project and close it in other programs, or choose another name.</source>
      <translation>无法替换 {path}（{problem}）。请将其从工程中移除并在其他程序中关闭，或改用其他名称。</translation>
    </message>
    <message>
      <source>Logged hole</source>
      <translation>测井孔段</translation>
    </message>
    <message>
      <source>Horizontal anomaly</source>
      <translation>水平异常</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>比例尺</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>高程</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>距离</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>标题</translation>
    </message>
    <message>
      <source>dZ, positive to the right</source>
      <translation>dZ，向右为正</translation>
    </message>
    <message>
      <source>dH', positive to the right</source>
      <translation>dH'，向右为正</translation>
    </message>
    <message>
      <source>Anomaly in the section</source>
      <translation>剖面内的异常矢量</translation>
    </message>
    <message>
      <source>Magnetic rock</source>
      <translation>磁性岩石</translation>
    </message>
    <message>
      <source>Depth along the hole (m)</source>
      <translation>孔深（m）</translation>
    </message>
    <message>
      <source>Target, in doubt</source>
      <translation>目标体（存疑）</translation>
    </message>
    <message>
      <source>Index contour</source>
      <translation>计曲线</translation>
    </message>
    <message>
      <source>Contour</source>
      <translation>等值线</translation>
    </message>
    <message>
      <source>Closed low</source>
      <translation>封闭低值区</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} 至 {high}</translation>
    </message>
    <message>
      <source>Profile, {scale:g} nT/m</source>
      <translation>剖面，{scale:g} nT/m</translation>
    </message>
    <message>
      <source>Survey line</source>
      <translation>测线</translation>
    </message>
    <message>
      <source>Contact, ticks on the magnetic side</source>
      <translation>接触带，短齿在磁性较强一侧</translation>
    </message>
    <message>
      <source>Contact, in doubt</source>
      <translation>接触带（存疑）</translation>
    </message>
    <message>
      <source>Dyke axis</source>
      <translation>岩墙轴线</translation>
    </message>
    <message>
      <source>Dyke axis, in doubt</source>
      <translation>岩墙轴线（存疑）</translation>
    </message>
    <message>
      <source>Depth pick</source>
      <translation>埋深点</translation>
    </message>
    <message>
      <source>Best body</source>
      <translation>最佳形体</translation>
    </message>
    <message>
      <source>Whole</source>
      <translation>完整</translation>
    </message>
    <message>
      <source>Partial</source>
      <translation>不完整</translation>
    </message>
    <message>
      <source>First of a square</source>
      <translation>方格的首条测线</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>后续测线</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>基线</translation>
    </message>
    <message>
      <source>Tie line</source>
      <translation>切割线</translation>
    </message>
    <message>
      <source>Traverse</source>
      <translation>测线</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>读数</translation>
    </message>
    <message>
      <source>{name} could not be written ({problem}). Check the free space on the disk.</source>
      <translation>无法写入 {name}（{problem}）。请检查磁盘的可用空间。</translation>
    </message>
    <message>
      <source>A shapefile cuts these field names short, and later steps will not know them: {fields}. A GeoPackage keeps them.</source>
      <translation>Shapefile 会截短这些字段名，后续步骤将无法识别：{fields}。GeoPackage 可完整保留。</translation>
    </message>
    <message>
      <source>The output could not be written ({problem}). Save it as a GeoPackage.</source>
      <translation>无法写出结果（{problem}）。请保存为 GeoPackage。</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>假设</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>单位</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>局限</translation>
    </message>
    <message>
      <source>Assemble squares</source>
      <translation>拼接方格</translation>
    </message>
    <message>
      <source>Joins the files of walked squares into one georeferenced raster, on the squares of an archaeological grid.</source>
      <translation>按考古测网的方格，将各方格的实测文件拼接成一幅带地理参考的栅格。</translation>
    </message>
    <message>
      <source>Each file goes to the square that its name names: B2.dat and site_b02.txt both go to B2. If no file names a square, the last number in each name is matched to the field 'number'. A file is a Bartington Grad601 download (header at the top, or in a .hdr beside it), rows of two coordinates and a value, or a bare matrix with a traverse to a row. Each reading becomes one cell of a rotated raster, so nothing is resampled. Whether the rows of a matrix zigzag is told from how well neighbours match.</source>
      <translation>每个文件归入其文件名所指的方格：B2.dat 和 site_b02.txt 都归入 B2。若没有文件名含方格名，则用文件名中最后一个数字匹配字段“number”。文件可以是 Bartington Grad601 下载数据（文件头在开头或在旁边的 .hdr 中）、每行两个坐标加一个数值，或每行一条测线的纯矩阵。每个读数成为旋转栅格的一个像元，不作重采样。矩阵各行是否为往返测量，由相邻行的吻合程度判断。</translation>
    </message>
    <message>
      <source>Readings lie at the middles of their cells, half a spacing in from the ropes. Corners are named as seen from the grid's origin, looking along its azimuth. With the corner from the header, later traverses lie to the right of the first. 2047.5 is an empty cell, and so is 32702 under a Grad601 header.</source>
      <translation>读数位于像元中心，距测绳半个间距。各角按从测网原点沿方位角看去的方向命名。按文件头确定起始角时，后续测线位于首条测线右侧。2047.5 表示空值；有 Grad601 文件头时 32702 也表示空值。</translation>
    </message>
    <message>
      <source>Values as in the files; sizes and spacings in metres.</source>
      <translation>数值同文件；边长和间距以米计。</translation>
    </message>
    <message>
      <source>All squares need the same spacings and one regular grid. A square with no file is named in a warning and left empty; a doubled, unknown or wrong-sized file stops the run. A file may be 32 MB. The Grad601 layout is known from descriptions and has not met a real download.</source>
      <translation>所有方格须间距相同并位于同一规则测网上。没有文件的方格会在警告中列出并留空；文件重复、无法匹配或大小不符则中止运行。单个文件上限 32 MB。Grad601 格式依据文字描述实现，尚未用真实下载数据检验。</translation>
    </message>
    <message>
      <source>Near left (the origin)</source>
      <translation>近端左角（原点）</translation>
    </message>
    <message>
      <source>Far left</source>
      <translation>远端左角</translation>
    </message>
    <message>
      <source>Far right</source>
      <translation>远端右角</translation>
    </message>
    <message>
      <source>Near right</source>
      <translation>近端右角</translation>
    </message>
    <message>
      <source>From the starting direction in each header</source>
      <translation>按各文件头中的起始方向</translation>
    </message>
    <message>
      <source>Along the grid's azimuth</source>
      <translation>沿测网方位角</translation>
    </message>
    <message>
      <source>Across the grid's azimuth</source>
      <translation>垂直于测网方位角</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>自动识别</translation>
    </message>
    <message>
      <source>Zigzag, as walked</source>
      <translation>之字形往返，按施测顺序</translation>
    </message>
    <message>
      <source>All the same way</source>
      <translation>方向全部相同</translation>
    </message>
    <message>
      <source>Files, one to a square</source>
      <translation>文件（每个方格一个）</translation>
    </message>
    <message>
      <source>Squares</source>
      <translation>方格</translation>
    </message>
    <message>
      <source>Corner where the first traverse starts</source>
      <translation>首条测线的起始角</translation>
    </message>
    <message>
      <source>Direction of the traverses</source>
      <translation>测线方向</translation>
    </message>
    <message>
      <source>Rows of a matrix</source>
      <translation>矩阵的行序</translation>
    </message>
    <message>
      <source>Another value that means no reading</source>
      <translation>表示无读数的其他数值</translation>
    </message>
    <message>
      <source>Field with the squares' names</source>
      <translation>方格名字段</translation>
    </message>
    <message>
      <source>Assembled squares</source>
      <translation>拼接后的方格</translation>
    </message>
    <message>
      <source>Clip values to a greyscale</source>
      <translation>限幅并生成灰度图</translation>
    </message>
    <message>
      <source>Limits a raster's values, and shows it from white at the lower limit to black at the upper.</source>
      <translation>限制栅格的数值范围，下限显示为白色，上限显示为黑色。</translation>
    </message>
    <message>
      <source>With no limits given they are round numbers, symmetric about zero, or about the median if that is far from zero. They lie the chosen number of the background's standard deviations away. One limit alone is mirrored about the same middle.</source>
      <translation>未给出上下限时取整齐的数值，关于零对称；若中位数远离零则关于中位数对称。上下限距中心为所选倍数的背景标准差。只给一个限值时，另一个关于同一中心对称。</translation>
    </message>
    <message>
      <source>Most of the survey is background.</source>
      <translation>测区大部分为背景。</translation>
    </message>
    <message>
      <source>The raster's own units.</source>
      <translation>栅格本身的单位。</translation>
    </message>
    <message>
      <source>Clipping destroys the amplitude and shape of strong anomalies, so do it last, and never before estimating depths.</source>
      <translation>限幅会破坏强异常的幅值和形态，应放在最后，切勿在估算埋深之前进行。</translation>
    </message>
    <message>
      <source>Lower limit, shown white (empty: from the data)</source>
      <translation>下限，显示为白色（留空：由数据确定）</translation>
    </message>
    <message>
      <source>Upper limit, shown black (empty: from the data)</source>
      <translation>上限，显示为黑色（留空：由数据确定）</translation>
    </message>
    <message>
      <source>Standard deviations to each limit</source>
      <translation>中心到上下限的标准差倍数</translation>
    </message>
    <message>
      <source>Greyscale</source>
      <translation>灰度图</translation>
    </message>
    <message>
      <source>Despike a raster</source>
      <translation>栅格去跳点</translation>
    </message>
    <message>
      <source>Removes the isolated spikes that scraps of iron and instrument glitches leave.</source>
      <translation>去除碎铁和仪器故障造成的孤立跳点。</translation>
    </message>
    <message>
      <source>A reading is a spike if it lies further from the running median of its traverse than the threshold times the scatter there, and the traverses on either side show nothing like it. It becomes that median, or no-data. No other reading changes.</source>
      <translation>若读数偏离本测线滑动中位数超过阈值与该处离散度之积，且两侧测线上没有类似异常，则判为跳点，替换为该中位数或空值。其他读数不变。</translation>
    </message>
    <message>
      <source>Real features are wider than a spike, or cross more than one traverse.</source>
      <translation>真实异常比跳点宽，或跨越不止一条测线。</translation>
    </message>
    <message>
      <source>Values keep the raster's units; lengths are in metres.</source>
      <translation>数值沿用栅格的单位；长度以米计。</translation>
    </message>
    <message>
      <source>A small post-hole on one traverse looks like a spike. Wider iron anomalies stay: clip them. Despike before interpolating, which spreads a spike over many cells.</source>
      <translation>只出现在一条测线上的小柱洞与跳点相似。较宽的铁器异常会保留，可用限幅处理。应在插值之前去跳点，因为插值会把跳点扩散到许多像元。</translation>
    </message>
    <message>
      <source>Threshold (standard deviations)</source>
      <translation>阈值（标准差倍数）</translation>
    </message>
    <message>
      <source>Longest spike, along the traverse (m)</source>
      <translation>跳点沿测线的最大长度（m）</translation>
    </message>
    <message>
      <source>Leave spikes empty</source>
      <translation>跳点处留空</translation>
    </message>
    <message>
      <source>Despiked</source>
      <translation>去跳点结果</translation>
    </message>
    <message>
      <source>Destagger</source>
      <translation>错位改正</translation>
    </message>
    <message>
      <source>Straightens the saw-tooth edges of a zigzag survey, finding the shift by itself to a fraction of a cell.</source>
      <translation>消除往返测量造成的锯齿状边缘，自动求出错位量，精度优于一个像元。</translation>
    </message>
    <message>
      <source>Each traverse is correlated with the next. The correlations of the even and the odd pairs are displaced by twice the stagger, whatever the slant of the features. A square with enough features gets its own shift, and so does a single traverse where both its halves agree. Traverses are slid by cubic spline; empty cells stay empty.</source>
      <translation>每条测线与下一条作互相关。无论异常如何倾斜，奇数对与偶数对的相关曲线都相差两倍错位量。异常足够多的方格单独求错位量；前后两半结果一致的单条测线也单独求取。测线用三次样条平移；空像元仍为空。</translation>
    </message>
    <message>
      <source>Neighbouring traverses were walked in opposite directions, and features are wide enough to show on two. A walker who lags does so both ways, so each traverse moves by half the shift. If the traverses of one direction alone start with empty or repeated cells, as after a shift in another program, only those move. Nothing else in the data tells the two cases apart, and the wrong one leaves the whole map half a shift out of place: choose the traverses to move if you know them. A shift that you give is positive if features lie further along on a square's first traverse than on its second.</source>
      <translation>相邻测线的行走方向相反，且异常宽到能出现在两条测线上。操作员往返都会滞后，因此每条测线各移动错位量的一半。若只有一个方向的测线以空像元或重复像元开头（如在其他程序中平移过），则只移动这些测线。除此之外，数据无法区分这两种情形，选错会使整幅图偏移半个错位量：若已知应移动哪些测线，请自行选择。若异常在方格第一条测线上比在第二条上更靠前，则给出的错位量为正。</translation>
    </message>
    <message>
      <source>Shifts up to 2.5 m or six cells are sought, unless you set more. With no features nothing is moved, and the log says so. The end of a moved traverse repeats its last reading. Each traverse must be one row or column of the raster: for readings that are to be gridded, use the lag correction first.</source>
      <translation>除非另设更大值，搜索范围为 2.5 m 或六个像元。没有异常时不作移动，并在日志中说明。被移动测线的末端重复其最后一个读数。每条测线须是栅格的一行或一列：待网格化的读数请先作滞后改正。</translation>
    </message>
    <message>
      <source>Both, unless padded ends show that one direction was shifted</source>
      <translation>两个方向，除非端部的填充表明只有一个方向被平移</translation>
    </message>
    <message>
      <source>The 2nd, 4th, 6th…</source>
      <translation>第 2、4、6… 条</translation>
    </message>
    <message>
      <source>The 1st, 3rd, 5th…</source>
      <translation>第 1、3、5… 条</translation>
    </message>
    <message>
      <source>Both, by half each</source>
      <translation>两个方向各移一半</translation>
    </message>
    <message>
      <source>Shift between neighbouring traverses (m; empty: find it)</source>
      <translation>相邻测线的错位量（m；留空：自动求取）</translation>
    </message>
    <message>
      <source>Traverses to move</source>
      <translation>要移动的测线</translation>
    </message>
    <message>
      <source>Largest shift to look for (m)</source>
      <translation>搜索的最大错位量（m）</translation>
    </message>
    <message>
      <source>Destaggered</source>
      <translation>错位改正结果</translation>
    </message>
    <message>
      <source>Destripe a raster</source>
      <translation>栅格去条带</translation>
    </message>
    <message>
      <source>Takes out the stripes that heading error and sensor drift leave along the traverses, and spares ditches and walls that run the same way.</source>
      <translation>去除方向差和探头漂移沿测线留下的条带，同时保留同向延伸的壕沟和墙基。</translation>
    </message>
    <message>
      <source>Each traverse of each square is levelled. The default first masks long anomalies and measures the level on the rest, against the neighbouring traverses. It gives back the slow changes that the ground accounts for, and takes out drift along a traverse where the data show it. Zero mean and zero median simply subtract that average, and wipe out a feature that covers most of a traverse.</source>
      <translation>逐方格、逐测线调平。默认方法先屏蔽长条异常，再在其余部分对照相邻测线求水平值；保留可由地下解释的缓慢变化，并在数据显示有漂移时去除沿测线的漂移。均值归零和中位数归零只是减去相应的平均值，会抹掉覆盖测线大部分的异常。</translation>
    </message>
    <message>
      <source>Traverses are the rows, unless the stripes or oblong cells show that they are the columns. Squares come from the parameters, else from the raster if it was assembled or imported here, else from where the stripes change. For a north-up raster of oblique traverses, give their azimuth. A flat background near zero is brought to zero; a total field, or sloping or rolling ground, keeps its level.</source>
      <translation>默认以行为测线，除非条带或长方形像元表明测线是列。方格取自参数；其次取自在本插件中拼接或导入的栅格；再次由条带变化处判断。测线斜交的正北向栅格请给出测线方位角。接近零的平坦背景归零；总场以及倾斜或起伏的背景保持其水平。</translation>
    </message>
    <message>
      <source>A feature along the whole length of the survey cannot be told from a stripe, nor can a long one under 1.4 m wide. One that starts at the survey's edge and is not much stronger than the stripes may be lost, above all if it is negative. Slow drift over a whole survey is kept as a regional slope: use zero median or the high-pass filter on that. On strong geology, stripes many traverses wide remain.</source>
      <translation>贯穿测区全长的异常无法与条带区分，宽度不足 1.4 m 的长条异常也是如此。始于测区边缘且不明显强于条带的异常可能丢失，负异常尤甚。全测区的缓慢漂移会被当作区域梯度保留，可用中位数归零或高通滤波去除。地质背景强时，宽达多条测线的条带会残留。</translation>
    </message>
    <message>
      <source>Azimuth of oblique traverses (° from true north)</source>
      <translation>斜交测线的方位角（°，自真北起）</translation>
    </message>
    <message>
      <source>Destriped</source>
      <translation>去条带结果</translation>
    </message>
    <message>
      <source>What was removed</source>
      <translation>去除的部分</translation>
    </message>
    <message>
      <source>Destripe readings</source>
      <translation>读数去条带</translation>
    </message>
    <message>
      <source>Takes the stripes out of readings before they are gridded: cart and GPS-tracked surveys, and lines walked between marks.</source>
      <translation>在网格化之前去除读数中的条带：适用于推车和 GPS 定位测量，以及按标志点行走的测线。</translation>
    </message>
    <message>
      <source>The track is cut into straight lines, one set to each sensor, and lines that lie side by side are levelled as in 'Destripe a raster'. A line across the others takes the level of the readings nearest to it. The correction is stored in stripe_nt and subtracted from value_nt; running it again replaces it.</source>
      <translation>按探头分别把轨迹切分为直线，并排的测线按“栅格去条带”的方法调平。横穿其他测线的测线取其最近读数的水平。改正值存入 stripe_nt 并从 value_nt 中减去；再次运行会替换原改正。</translation>
    </message>
    <message>
      <source>Lines are roughly straight and parallel, in any direction. The sensors of a cart are told apart by a field called probe or sensor, or the one you choose. Flagged readings are corrected but not measured.</source>
      <translation>测线大致平直且平行，方向不限。推车的各探头由名为 probe 或 sensor 的字段或所选字段区分。带标记的读数会被改正，但不参与求取。</translation>
    </message>
    <message>
      <source>nT, or the field's own units.</source>
      <translation>nT，或该字段本身的单位。</translation>
    </message>
    <message>
      <source>Three lines at least. A feature along the whole length of its lines cannot be told from a stripe. Blocks of lines that lie end to end are levelled separately. With tie lines, levelling on crossovers keeps more of the geology.</source>
      <translation>至少需要三条测线。贯穿测线全长的异常无法与条带区分。首尾相接的各测线区块分别调平。有切割线时，按交点调平能保留更多地质信息。</translation>
    </message>
    <message>
      <source>Field with the sensor (empty: detect)</source>
      <translation>探头字段（留空：自动识别）</translation>
    </message>
    <message>
      <source>Destriped readings</source>
      <translation>去条带后的读数</translation>
    </message>
    <message>
      <source>High-pass (remove the background)</source>
      <translation>高通（去除背景）</translation>
    </message>
    <message>
      <source>Removes broad geology and drift, leaving small features on a background of zero.</source>
      <translation>去除宽缓的地质异常和漂移，使小异常处于零背景上。</translation>
    </message>
    <message>
      <source>A plane and then a Gaussian moving mean are subtracted. Strong anomalies are clipped before the mean is taken, so they get no false halo. Empty cells take no part and stay empty.</source>
      <translation>先减去平面，再减去高斯滑动平均。求平均前对强异常限幅，以免产生假晕圈。空像元不参与计算且仍为空。</translation>
    </message>
    <message>
      <source>The features you want are less than about a third of the window across.</source>
      <translation>目标异常的宽度小于窗口的约三分之一。</translation>
    </message>
    <message>
      <source>The window is the Gaussian's width at half its height, in metres.</source>
      <translation>窗口为高斯函数的半高宽，以米计。</translation>
    </message>
    <message>
      <source>Wider features are weakened, and faint ones get a slight rim of the opposite sign.</source>
      <translation>更宽的异常会被削弱，弱异常周围会出现轻微的反号边缘。</translation>
    </message>
    <message>
      <source>Window (m)</source>
      <translation>窗口（m）</translation>
    </message>
    <message>
      <source>High-pass</source>
      <translation>高通结果</translation>
    </message>
    <message>
      <source>Low-pass (smooth)</source>
      <translation>低通（圆滑）</translation>
    </message>
    <message>
      <source>Smooths away noise, so that weak, broad features show.</source>
      <translation>压制噪声，使宽缓的弱异常显现。</translation>
    </message>
    <message>
      <source>A Gaussian moving mean that is round on the ground, even on oblong cells. Empty cells take no part and stay empty.</source>
      <translation>高斯滑动平均；即使像元为长方形，窗口在地面上也是圆的。空像元不参与计算且仍为空。</translation>
    </message>
    <message>
      <source>The features you want are wider than the window.</source>
      <translation>目标异常比窗口宽。</translation>
    </message>
    <message>
      <source>Narrow features are weakened and spikes are spread out, so despike first.</source>
      <translation>窄异常会被削弱，跳点会被扩散，因此应先去跳点。</translation>
    </message>
    <message>
      <source>Window (m; empty: the longer side of a cell)</source>
      <translation>窗口（m；留空：像元的长边）</translation>
    </message>
    <message>
      <source>Low-pass</source>
      <translation>低通结果</translation>
    </message>
    <message>
      <source>The window is {width:.3g} m.</source>
      <translation>窗口为 {width:.3g} m。</translation>
    </message>
    <message>
      <source>Match the edges of squares</source>
      <translation>方格接边</translation>
    </message>
    <message>
      <source>Takes out the steps in level between neighbouring squares.</source>
      <translation>消除相邻方格之间的水平台阶。</translation>
    </message>
    <message>
      <source>The step across each shared edge is measured, less the slope of the ground beside it. One constant to a square is solved for all edges together, by robust least squares. Squares that touch keep their mean level.</source>
      <translation>量取每条公共边两侧的台阶，并扣除其旁的背景梯度。用稳健最小二乘对所有边联合求解，每个方格一个常数。相连的方格保持其平均水平。</translation>
    </message>
    <message>
      <source>Each square is off by a constant. The squares come from the parameters, or from the raster if it was assembled or imported here.</source>
      <translation>每个方格只差一个常数。方格取自参数，或取自在本插件中拼接或导入的栅格。</translation>
    </message>
    <message>
      <source>Strong stripes along an edge pass for a step, so destripe first; that usually leaves little to match. Drift within a square is not removed.</source>
      <translation>沿边的强条带会被当作台阶，因此应先去条带；之后通常已无需接边。方格内部的漂移不会被去除。</translation>
    </message>
    <message>
      <source>Edges matched</source>
      <translation>接边结果</translation>
    </message>
    <message>
      <source>{name} does not say where its squares are. Give the squares, or their side.</source>
      <translation>{name} 没有记录方格的位置。请给出方格或其边长。</translation>
    </message>
    <message>
      <source>Place a local raster on the map</source>
      <translation>将局部栅格配准到地图</translation>
    </message>
    <message>
      <source>Georeferences a raster that is on a local grid, such as a Geoplot composite, from two or more known pegs.</source>
      <translation>用两个或更多已知角桩，为局部坐标系中的栅格（如 Geoplot 合成图）建立地理参考。</translation>
    </message>
    <message>
      <source>A shift and a rotation are fitted to the pegs by least squares, allowing for the map's scale factor, and each peg's residual is logged. Only the georeferencing changes, so no value does.</source>
      <translation>用最小二乘对角桩拟合平移和旋转，顾及地图的比例因子，并在日志中列出各角桩的残差。只改变地理参考，数值不变。</translation>
    </message>
    <message>
      <source>Raster on a local grid</source>
      <translation>局部坐标系中的栅格</translation>
    </message>
    <message>
      <source>Placed raster</source>
      <translation>配准后的栅格</translation>
    </message>
    <message>
      <source>Place local readings on the map</source>
      <translation>将局部读数配准到地图</translation>
    </message>
    <message>
      <source>Moves readings that are on a local grid to the map, from two or more known pegs.</source>
      <translation>用两个或更多已知角桩，把局部坐标系中的读数移到地图上。</translation>
    </message>
    <message>
      <source>A shift and a rotation are fitted to the pegs by least squares, allowing for the map's scale factor, and each peg's residual is logged. The old coordinates are kept in local_x_m and local_y_m.</source>
      <translation>用最小二乘对角桩拟合平移和旋转，顾及地图的比例因子，并在日志中列出各角桩的残差。原坐标保存在 local_x_m 和 local_y_m 中。</translation>
    </message>
    <message>
      <source>Points on a local grid</source>
      <translation>局部坐标系中的点</translation>
    </message>
    <message>
      <source>Placed readings</source>
      <translation>配准后的读数</translation>
    </message>
    <message>
      <source>Interpolate to square cells</source>
      <translation>插值为正方形像元</translation>
    </message>
    <message>
      <source>Interpolates the oblong cells of a walked survey to square ones, north up, for a smooth picture that any program shows.</source>
      <translation>把实测的长方形像元插值为正北向的正方形像元，得到任何软件都能显示的平滑图像。</translation>
    </message>
    <message>
      <source>Cubic spline, held between the four nearest readings so that spikes do not ring; or bilinear. The outline of the data is kept. For cells larger than the readings' spacing, the raster is smoothed first.</source>
      <translation>三次样条，结果限制在最近四个读数之间以免在跳点处振荡；或双线性。保持数据的轮廓。像元大于点距时先对栅格圆滑。</translation>
    </message>
    <message>
      <source>The field varies smoothly between traverses.</source>
      <translation>磁场在测线之间平滑变化。</translation>
    </message>
    <message>
      <source>It adds no detail. Traverses and squares are no longer rows and blocks afterwards, so destripe, destagger and despike first. A raster in degrees comes out in its UTM zone.</source>
      <translation>不会增加细节。此后测线和方格不再对应栅格的行和块，因此应先去条带、作错位改正和去跳点。以度为单位的栅格输出到其 UTM 带。</translation>
    </message>
    <message>
      <source>Cell size (m; empty: the shorter side of a cell)</source>
      <translation>像元大小（m；留空：像元的短边）</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>三次</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>双线性</translation>
    </message>
    <message>
      <source>Turn the cells north up</source>
      <translation>将像元转为正北向</translation>
    </message>
    <message>
      <source>Square cells</source>
      <translation>正方形像元</translation>
    </message>
    <message>
      <source>The cells are {size:g} m.</source>
      <translation>像元大小为 {size:g} m。</translation>
    </message>
    <message>
      <source>Along the raster's rows</source>
      <translation>沿栅格的行</translation>
    </message>
    <message>
      <source>Along the raster's columns</source>
      <translation>沿栅格的列</translation>
    </message>
    <message>
      <source>Spare features along the traverses</source>
      <translation>保留沿测线的异常</translation>
    </message>
    <message>
      <source>Zero mean</source>
      <translation>均值归零</translation>
    </message>
    <message>
      <source>Zero median</source>
      <translation>中位数归零</translation>
    </message>
    <message>
      <source>Spare features, with one constant to a traverse</source>
      <translation>保留异常，每条测线只用一个常数</translation>
    </message>
    <message>
      <source>Squares (empty: from the raster)</source>
      <translation>方格（留空：取自栅格）</translation>
    </message>
    <message>
      <source>Or their side (m), from the raster's first cell</source>
      <translation>或方格边长（m），自栅格第一个像元起算</translation>
    </message>
    <message>
      <source>{name} must hold whole squares, each with four corners. Use the squares of an archaeological grid, without clipping them.</source>
      <translation>{name} 须为各有四个角的完整方格。请使用“布设考古方格”生成的方格，不要裁剪。</translation>
    </message>
    <message>
      <source>{name} has no values. Check its no-data setting.</source>
      <translation>{name} 没有数值。请检查其无数据值设置。</translation>
    </message>
    <message>
      <source>Shift and rotate</source>
      <translation>平移和旋转</translation>
    </message>
    <message>
      <source>Shift, rotate and scale</source>
      <translation>平移、旋转和缩放</translation>
    </message>
    <message>
      <source>Affine (three pegs or more)</source>
      <translation>仿射（至少三个角桩）</translation>
    </message>
    <message>
      <source>Pegs, at their places on the map</source>
      <translation>角桩（位于其地图位置）</translation>
    </message>
    <message>
      <source>Field with the peg's local x (empty: detect)</source>
      <translation>角桩局部 x 字段（留空：自动识别）</translation>
    </message>
    <message>
      <source>Field with the peg's local y (empty: detect)</source>
      <translation>角桩局部 y 字段（留空：自动识别）</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>拟合方式</translation>
    </message>
    <message>
      <source>The local grid is mirrored (x lies to the left of y)</source>
      <translation>局部坐标系为镜像（x 在 y 的左侧）</translation>
    </message>
    <message>
      <source>Each peg is a point on the map with its local x and y in two fields, by default grid_x_m and grid_y_m, or local_x and local_y. Local coordinates are metres on the ground; for feet, let the fit scale.</source>
      <translation>每个角桩是地图上的一个点，其局部 x 和 y 存于两个字段，默认为 grid_x_m 和 grid_y_m，或 local_x 和 local_y。局部坐标为地面上的米；若为英尺，请选择带缩放的拟合。</translation>
    </message>
    <message>
      <source>Residuals are in metres, from the peg to where the fit puts it.</source>
      <translation>残差以米计，为角桩到其拟合位置的距离。</translation>
    </message>
    <message>
      <source>Two pegs check only their distance, and cannot reveal a mirrored grid: use three or more. A residual over 0.25 m gets a warning.</source>
      <translation>两个角桩只能检核其间距，无法发现测网镜像：请用三个或更多。残差超过 0.25 m 时给出警告。</translation>
    </message>
    <message>
      <source>Pegs with residuals</source>
      <translation>带残差的角桩</translation>
    </message>
    <message>
      <source>RMS residual (m)</source>
      <translation>残差均方根（m）</translation>
    </message>
    <message>
      <source>The survey has a CRS. It is ignored, and the coordinates are taken as local.</source>
      <translation>该测量数据带有坐标系。已忽略它，坐标按局部坐标处理。</translation>
    </message>
    <message>
      <source>Locate borehole source</source>
      <translation>井中磁异常场源定位</translation>
    </message>
    <message>
      <source>Finds the body that a hole missed, from its anomaly vectors: its position, distance, bearing and uncertainty, and whether it lies beside the hole or below its end.</source>
      <translation>根据异常矢量寻找钻孔未打到的磁性体：给出其位置、距离、方位和不确定度，并判断它在孔旁还是孔底以下。</translation>
    </message>
    <message>
      <source>A pole, a dipole, two poles, a rod, two dipoles and a thin plate are each fitted by least squares, with the magnetisation free, so remanence does no harm. A constant error of the normal field in each hole is allowed for, and readings flagged magnetic_rock are skipped. The simplest source that fits gives the target: the centre of a compact body, or the near end or nearest part of a long one. Holes that see the same source are fitted together.

The output of all methods also holds the point where the vectors intersect, which marks the end of a long body but not a compact one. halfwidth_distance_m is the half-width of the anomaly down the hole, times the factor of the fitted source's own curve; it is empty unless the log passes both flanks.</source>
      <translation>用最小二乘法分别拟合单磁极、磁偶极子、双磁极、柱体、两个磁偶极子和薄板，磁化方向不作限定，因此不受剩磁影响。计算中考虑了各孔正常场的常数误差，并跳过标记为 magnetic_rock 的读数。目标体由能够拟合的最简单场源给出：等轴状磁性体的中心，或长形磁性体的近端或最近部位。反映同一场源的钻孔联合拟合。

“各方法求得的位置”输出中还包含矢量交会点，它指示长形磁性体的端部，但不适用于等轴状磁性体。halfwidth_distance_m 是异常沿孔的半宽乘以拟合场源自身曲线的系数；测井未穿过异常两翼时留空。</translation>
    </message>
    <message>
      <source>One or two bodies cause the anomaly, and they are further away than they are thick. Limit the depths to fit one anomaly of several.</source>
      <translation>异常由一个或两个磁性体引起，且其距离大于其厚度。有多个异常时，请限定深度范围逐个拟合。</translation>
    </message>
    <message>
      <source>Metres. distance_m is from the nearest logged point of the nearest hole, and depth_m is along that hole. Bearings are from true north and plunges positive down. Moments are in A m², and pole strengths in A m.</source>
      <translation>米。distance_m 从最近钻孔的最近测点量起，depth_m 是该孔的孔深。方位自真北起算，倾伏角向下为正。磁矩单位为 A m²，磁极强度单位为 A m。</translation>
    </message>
    <message>
      <source>uncertainty_m is a 95 % radius for the fitted point. It covers noise, rival fits, 1 % of the distance and the unseen length of a compact body (shape_error_m), but not a bad deviation survey. The body's surface is nearer than the point. A source below the end of a hole is seen from one side only, and is much less certain. One vertical hole gives a depth and a distance but no bearing, and its point is drawn on the hole.</source>
      <translation>uncertainty_m 是拟合点的 95 % 置信半径。它包含噪声、其他可能的拟合解、距离的 1 % 以及等轴状磁性体无法分辨的延伸（shape_error_m），但不包含测斜错误。磁性体的表面比该点更近。孔底以下的场源只能从一侧观测，不确定性大得多。单个直孔只能给出深度和距离，不能给出方位，其目标体画在钻孔上。</translation>
    </message>
    <message>
      <source>Anomaly vectors</source>
      <translation>异常矢量</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>场源</translation>
    </message>
    <message>
      <source>How to fit several holes</source>
      <translation>多个钻孔的拟合方式</translation>
    </message>
    <message>
      <source>Use readings from this depth (m; empty: the top)</source>
      <translation>所用读数的起始孔深（m；留空：孔口）</translation>
    </message>
    <message>
      <source>Use readings to this depth (m; empty: the end)</source>
      <translation>所用读数的终止孔深（m；留空：孔底）</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>目标体</translation>
    </message>
    <message>
      <source>Lines from the holes to the targets</source>
      <translation>钻孔至目标体的连线</translation>
    </message>
    <message>
      <source>Positions by all methods</source>
      <translation>各方法求得的位置</translation>
    </message>
    <message>
      <source>Targets in the cross-section</source>
      <translation>横剖面上的目标体</translation>
    </message>
    <message>
      <source>Targets in the long section</source>
      <translation>纵剖面上的目标体</translation>
    </message>
    <message>
      <source>The input does not say where its sections lie, so none was drawn.</source>
      <translation>输入图层未记录剖面位置，因此未绘制剖面。</translation>
    </message>
    <message>
      <source>Borehole anomaly vectors</source>
      <translation>井中磁异常矢量</translation>
    </message>
    <message>
      <source>Turns three-component logs into anomaly vectors: a 3D point for each reading, arrows in plan, and a cross-section and a long section for a print layout.</source>
      <translation>将井中三分量磁测数据换算为异常矢量：每个读数一个三维点，并生成平面矢量图以及可用于打印布局的横剖面和纵剖面。</translation>
    </message>
    <message>
      <source>Each reading is turned from the probe's frame to north, east and down with the hole's survey, and the normal field is taken off: IGRF, the values given, or the median of a quiet interval. dn_nt, de_nt and dz_nt are the anomaly's components, dh_nt and dt_nt its horizontal and whole length, and d_cross_nt and d_long_nt its parts along the sections. dh_modulus_nt (dH') and df_nt are the measured horizontal and total field less the normal ones. probe_azimuth_deg is the hole's azimuth if the rock were quiet, a check on the survey.

Readings inside magnetic rock are told by the susceptibility log and by jumps at the contacts. They are flagged magnetic_rock, and get no arrow.</source>
      <translation>利用测斜数据将每个读数从探管坐标系转到北、东、下方向，再减去正常场：IGRF、给定值或平静孔段的中位数。dn_nt、de_nt、dz_nt 是异常的三个分量，dh_nt 和 dt_nt 是异常的水平模量和总模量，d_cross_nt 和 d_long_nt 是异常沿横、纵剖面的分量。dh_modulus_nt（dH'）和 df_nt 是实测水平场、总场与正常值之差。probe_azimuth_deg 是假定围岩无异常时的钻孔方位角，可用于检查测斜结果。

磁性岩石内的读数根据磁化率测井和接触面处的跳变来识别，标记为 magnetic_rock，不绘制箭头。</translation>
    </message>
    <message>
      <source>The probe is calibrated and the log holds the whole field. In a near-vertical hole a gimballed or hole-axis probe has no azimuth, so only dZ, dH' and df_nt are given and the rest is left empty.</source>
      <translation>探管已标定，测井数据为含正常场的全值。在近直孔中，垂向或轴向系统的探管无法定向，因此只给出 dZ、dH' 和 df_nt，其余留空。</translation>
    </message>
    <message>
      <source>nT and metres; north is true north and down is positive. The sections have no CRS: x is the distance along the section and y the elevation, in metres.</source>
      <translation>nT 和米；北为真北，向下为正。剖面没有坐标系：x 是沿剖面的距离，y 是高程，单位为米。</translation>
    </message>
    <message>
      <source>An error of 0.1° in the hole's direction makes a false anomaly of up to 90 nT in a field of 50,000 nT, and compass azimuths are wrong near magnetite. The daily variation is not removed, and one normal field serves all depths. IGRF can be hundreds of nT from the local level; a quiet interval avoids that.</source>
      <translation>在 50,000 nT 的地磁场中，钻孔方向 0.1° 的误差可造成高达 90 nT 的假异常；罗盘方位角在磁铁矿附近不可靠。未作日变改正，且各深度使用同一正常场。IGRF 与当地背景可相差数百 nT，采用平静孔段可避免这一问题。</translation>
    </message>
    <message>
      <source>Three-component log</source>
      <translation>井中三分量磁测数据</translation>
    </message>
    <message>
      <source>As the headings say, else nT</source>
      <translation>按列名，否则为 nT</translation>
    </message>
    <message>
      <source>Gauss</source>
      <translation>高斯</translation>
    </message>
    <message>
      <source>Columns: hole, depth_m, x_nt, y_nt, z_nt and, if logged, kappa_si.</source>
      <translation>所需的列：hole、depth_m、x_nt、y_nt、z_nt，如已测量还可有 kappa_si。</translation>
    </message>
    <message>
      <source>Probe frame</source>
      <translation>探管坐标系</translation>
    </message>
    <message>
      <source>Or take the normal field from a quiet interval: its start (m)</source>
      <translation>或以平静孔段为正常场：起始孔深（m）</translation>
    </message>
    <message>
      <source>End of that quiet interval (m)</source>
      <translation>该平静孔段的终止孔深（m）</translation>
    </message>
    <message>
      <source>Azimuth of the cross-section (° from true north; empty: along the holes)</source>
      <translation>横剖面方位角（°，自真北起算；留空：沿钻孔方向）</translation>
    </message>
    <message>
      <source>Separate susceptibility log</source>
      <translation>单独的磁化率测井数据</translation>
    </message>
    <message>
      <source>Hole of the quiet interval (empty: each hole's own)</source>
      <translation>平静孔段所在钻孔（留空：各孔用自己的）</translation>
    </message>
    <message>
      <source>The probe swaps X and Y</source>
      <translation>探管的 X、Y 互换</translation>
    </message>
    <message>
      <source>Unit of X, Y and Z</source>
      <translation>X、Y、Z 的单位</translation>
    </message>
    <message>
      <source>The probe has no azimuth within this angle of the vertical (°)</source>
      <translation>天顶角小于此值时探管无法定向（°）</translation>
    </message>
    <message>
      <source>Arrow scale (nT per m; empty: to suit)</source>
      <translation>箭头比例（nT/m；留空：自动）</translation>
    </message>
    <message>
      <source>Arrow spacing (m; empty: to suit)</source>
      <translation>箭头间距（m；留空：自动）</translation>
    </message>
    <message>
      <source>Plan arrows</source>
      <translation>平面矢量图</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>横剖面</translation>
    </message>
    <message>
      <source>Long section</source>
      <translation>纵剖面</translation>
    </message>
    <message>
      <source>Probe frame: {frame}.</source>
      <translation>探管坐标系：{frame}。</translation>
    </message>
    <message>
      <source>The cross-section runs toward {azimuth:g}°. Arrows are {spacing:g} m apart, and a metre of arrow is {scale:g} nT.</source>
      <translation>横剖面方位为 {azimuth:g}°。箭头间距 {spacing:g} m，箭头每米代表 {scale:g} nT。</translation>
    </message>
    <message>
      <source>Desurvey holes</source>
      <translation>计算钻孔轨迹</translation>
    </message>
    <message>
      <source>Draws each hole as a 3D line from its collar and its deviation survey. The tables may be layers, or text, spreadsheet or LAS files; columns are found by their usual names.</source>
      <translation>根据孔口和测斜数据将每个钻孔绘成三维线。表格可以是图层，也可以是文本、电子表格或 LAS 文件；各列按常用名称识别。</translation>
    </message>
    <message>
      <source>Minimum curvature: a circular arc joins each pair of stations. Below the last station the hole runs straight to its total depth. A hole with an unusable collar or survey is named in the log and left out, and the others go on.</source>
      <translation>最小曲率法：相邻测斜点之间以圆弧相连。最后一个测斜点以下沿直线延伸至终孔深度。孔口或测斜数据不可用的钻孔会在日志中列出并略去，不影响其他钻孔。</translation>
    </message>
    <message>
      <source>Azimuths are from true north unless the heading or the setting says grid or magnetic; the grid's convergence is allowed for. Whether dips are negative down, positive down or from the vertical is detected, on the assumption that most holes start downward, and logged. Set it for holes drilled upward.</source>
      <translation>除非列名或设置注明坐标北或磁北，方位角均自真北起算；已考虑子午线收敛角。倾角是向下为负、向下为正还是天顶角，按多数钻孔向下开孔的假定自动判断并写入日志。上仰孔请手动设置。</translation>
    </message>
    <message>
      <source>Lengths are in the unit that a heading states, else in the one chosen, else in that of the CRS. The lines' Z is elevation in the unit of the CRS; the fields are in metres, with true azimuths and dips positive down.</source>
      <translation>长度单位依次取列名注明的单位、所选单位、坐标系的单位。线的 Z 值为高程，单位同坐标系；各字段以米为单位，方位角为真方位角，倾角向下为正。</translation>
    </message>
    <message>
      <source>The map's scale factor, up to 0.1 % in UTM, is not applied to a hole's offsets. A hole of unknown length is drawn as a stub and flagged no_length. Azimuths measured by compass are wrong near magnetite.</source>
      <translation>地图的比例因子（UTM 中可达 0.1 %）未用于钻孔的偏移量。孔深未知的钻孔绘成短线并标记为 no_length。罗盘测得的方位角在磁铁矿附近不可靠。</translation>
    </message>
    <message>
      <source>Length drawn for holes of unknown length (m)</source>
      <translation>孔深未知的钻孔的绘制长度（m）</translation>
    </message>
    <message>
      <source>Hole traces</source>
      <translation>钻孔轨迹</translation>
    </message>
    <message>
      <source>Holes desurveyed: {count}.</source>
      <translation>已计算轨迹的钻孔数：{count}。</translation>
    </message>
    <message>
      <source>Magnetic intervals and iron grade</source>
      <translation>磁性层段与铁品位</translation>
    </message>
    <message>
      <source>Picks the magnetic intervals of susceptibility logs, with their thickness, and estimates their iron grade from your assays. With collars the intervals are 3D lines; without them they are a table.</source>
      <translation>从磁化率测井数据中划分磁性层段并给出厚度，再根据化验结果估算铁品位。提供孔口时层段为三维线，否则为表格。</translation>
    </message>
    <message>
      <source>A reading κa is corrected for demagnetisation to κa / (1 − N κa), where N is the factor of the probe in its hole. An interval is a run of readings over the threshold, with its contacts halfway between readings. The default threshold is five times the lower quartile, kept between 0.01 and 0.1 SI. kappa_across_si, κ / (1 + κ), is what the interval shows as a sheet magnetised across itself.

Each assay is paired with the mean susceptibility over its length, and a straight line or a power law is fitted. fe_error_pct is the root mean square error of predicting each assay from the others.</source>
      <translation>读数 κa 经退磁改正为 κa / (1 − N κa)，N 是探管在孔中的退磁系数。连续高于阈值的读数构成一个层段，界面取在相邻读数的中点。默认阈值为下四分位数的五倍，并限制在 0.01 至 0.1 SI 之间。kappa_across_si 即 κ / (1 + κ)，是该层段作为薄板垂直层面磁化时的视磁化率。

每个化验样与其样长内的平均磁化率配对，拟合直线或幂函数。fe_error_pct 是用其余化验样预测每个样品的均方根误差。</translation>
    </message>
    <message>
      <source>The iron is in magnetite of one texture, and the depths of log and core agree. N is 0 for a probe whose calibration already allows for demagnetisation; take it from the probe's manual otherwise.</source>
      <translation>铁赋存于结构一致的磁铁矿中，且测井与岩心的深度一致。若探管标定已考虑退磁，N 取 0；否则请查阅探管手册。</translation>
    </message>
    <message>
      <source>SI, metres and percent Fe. thickness_m is along the hole; true_thickness_m needs the collars and the dip of the layers. Means are weighted by length, not by mass.</source>
      <translation>SI、米和铁的百分含量。thickness_m 是沿孔的视厚度；true_thickness_m 需要孔口和岩层产状。平均值按长度而非质量加权。</translation>
    </message>
    <message>
      <source>Haematite and silicate iron are not seen, and pyrrhotite passes for magnetite. Layers thinner than the probe's coil read too low. A grade outside the range of the assays is flagged extrapolated, and an interval that reaches an end of the log is flagged open. These grades guide sampling; they do not replace assays.</source>
      <translation>无法反映赤铁矿和硅酸铁，磁黄铁矿会被当作磁铁矿。比探管线圈薄的层读数偏低。超出化验样范围的品位标记为 extrapolated，延伸到测井段端点的层段标记为 open。这些品位用于指导采样，不能代替化验。</translation>
    </message>
    <message>
      <source>Susceptibility log</source>
      <translation>磁化率测井数据</translation>
    </message>
    <message>
      <source>Assays</source>
      <translation>化验结果</translation>
    </message>
    <message>
      <source>Columns: hole, kappa_si, and depth_m or from_m and to_m.</source>
      <translation>所需的列：hole、kappa_si，以及 depth_m 或 from_m 和 to_m。</translation>
    </message>
    <message>
      <source>Columns: hole, from_m, to_m, fe_pct.</source>
      <translation>所需的列：hole、from_m、to_m、fe_pct。</translation>
    </message>
    <message>
      <source>Demagnetising factor N of the probe</source>
      <translation>探管的退磁系数 N</translation>
    </message>
    <message>
      <source>Thinnest interval to report (m)</source>
      <translation>报告的最小层段厚度（m）</translation>
    </message>
    <message>
      <source>Thickest barren parting within an interval (m)</source>
      <translation>层段内夹石的最大厚度（m）</translation>
    </message>
    <message>
      <source>Regression</source>
      <translation>回归形式</translation>
    </message>
    <message>
      <source>Dip of the layers (°)</source>
      <translation>岩层倾角（°）</translation>
    </message>
    <message>
      <source>Dip direction (° from true north)</source>
      <translation>倾向（°，自真北起算）</translation>
    </message>
    <message>
      <source>Magnetic intervals</source>
      <translation>磁性层段</translation>
    </message>
    <message>
      <source>Corrected log</source>
      <translation>改正后的测井数据</translation>
    </message>
    <message>
      <source>Assays and their estimates</source>
      <translation>化验品位及其估算值</translation>
    </message>
    <message>
      <source>True thickness needs the collars, the dip of the layers and its direction.</source>
      <translation>计算真厚度需要孔口、岩层倾角和倾向。</translation>
    </message>
    <message>
      <source>Flag spikes</source>
      <translation>标记跳点</translation>
    </message>
    <message>
      <source>Flags readings that jump away from their line and straight back, and spares sharp real anomalies.</source>
      <translation>标记沿测线突然跳出又立即返回的读数，同时保留尖锐的真实异常。</translation>
    </message>
    <message>
      <source>A run of readings is a spike if it stands out from the running median by a multiple of the noise nearby, and the readings beside it are undisturbed. A real source lifts its neighbours too. Spikes are flagged spike, so that gridding and picking skip them; no value is changed. Running it again replaces the earlier flags.</source>
      <translation>若连续几个读数偏离滑动中位数达附近噪声的若干倍，而两侧读数未受扰动，即判为跳点。真实场源也会抬高相邻读数。跳点被标记为 spike，网格化和异常拾取时跳过；数值不作改动。再次运行将替换先前的标记。</translation>
    </message>
    <message>
      <source>Readings are closer together than the sensor is to the nearest source of interest.</source>
      <translation>点距小于探头到最近目标场源的距离。</translation>
    </message>
    <message>
      <source>nT; the width in readings.</source>
      <translation>nT；宽度以读数个数计。</translation>
    </message>
    <message>
      <source>An anomaly that shows on one reading alone cannot be told from a spike, so take care with widely spaced stations, and with searches for small iron objects. Spikes on the flank of a sharp anomaly may be missed.</source>
      <translation>只在单个读数上显示的异常无法与跳点区分，因此点距较大或探寻小型铁质物体时须谨慎。尖锐异常翼部的跳点可能漏检。</translation>
    </message>
    <message>
      <source>Widest spike (readings)</source>
      <translation>跳点最大宽度（读数个数）</translation>
    </message>
    <message>
      <source>Least height of a spike (nT)</source>
      <translation>跳点最小幅值（nT）</translation>
    </message>
    <message>
      <source>Least height, in multiples of the noise</source>
      <translation>最小幅值（噪声的倍数）</translation>
    </message>
    <message>
      <source>Despiked readings</source>
      <translation>去跳点后的读数</translation>
    </message>
    <message>
      <source>Clock offset: rover's time less base's time (s)</source>
      <translation>时钟差：流动站时间减基站时间（秒）</translation>
    </message>
    <message>
      <source>Storm limit (nT in half an hour; 0: none)</source>
      <translation>磁暴阈值（半小时内的 nT 数；0：不判别）</translation>
    </message>
    <message>
      <source>Diurnal correction (base station)</source>
      <translation>日变改正（基站）</translation>
    </message>
    <message>
      <source>Removes the daily variation of the field, using the record of a base station or an observatory.</source>
      <translation>利用基站或地磁台的记录消除磁场的日变。</translation>
    </message>
    <message>
      <source>Flagged base readings, spikes, and abrupt shifts that end within 15 minutes are left out; the rest is not smoothed. The base is interpolated linearly to each reading's time, and base less datum is stored in diurnal_nt and subtracted from value_nt. One datum serves all days. Readings taken while the base ranged over the storm limit within half an hour are corrected and flagged storm.</source>
      <translation>剔除带标记的基站读数、跳点以及在 15 分钟内恢复的突跳；其余读数不作圆滑。将基站记录线性插值到各读数的时刻，基站值与日变基值之差存入 diurnal_nt，并从 value_nt 中减去。所有日期共用一个日变基值。基站在半小时内的变幅超过磁暴阈值期间的读数仍作改正，并标记为 storm。</translation>
    </message>
    <message>
      <source>The base stood in one place, within about 160 km, and its clock agrees with the rover's. A file with no date is paired by its name or its hours, with a warning. Where two bases ran at once the longer record is used, and the other fills its gaps.</source>
      <translation>基站位置固定，距测区约 160 km 以内，且时钟与流动站一致。没有日期的文件按文件名或时段配对，并给出警告。两个基站同时观测时采用较长的记录，另一个用于填补其间断。</translation>
    </message>
    <message>
      <source>nT; the clock offset, gaps and smoothing in seconds.</source>
      <translation>nT；时钟差、间断和圆滑以秒计。</translation>
    </message>
    <message>
      <source>Nothing is extrapolated. Readings before or after the base record, or in a gap of over 5 minutes (three intervals for a slow base, 2 hours at most), are flagged no_base and get no value. A slow disturbance at the base, such as a passing vehicle, cannot be told from real variation.</source>
      <translation>不作外推。基站记录之前、之后或超过 5 分钟的间断内（采样慢的基站为三个间隔，最长 2 小时）的读数标记为 no_base 且无数值。基站处的缓慢干扰（如车辆驶过）无法与真实变化区分。</translation>
    </message>
    <message>
      <source>Base station readings</source>
      <translation>基站读数</translation>
    </message>
    <message>
      <source>Datum (nT; empty: the median of the base)</source>
      <translation>日变基值（nT；留空：基站中位数）</translation>
    </message>
    <message>
      <source>Field with the base's values</source>
      <translation>基站数值字段</translation>
    </message>
    <message>
      <source>Longest gap in the base to bridge (s)</source>
      <translation>基站记录可内插的最长间断（秒）</translation>
    </message>
    <message>
      <source>Running mean of the base (s; 0: none)</source>
      <translation>基站滑动平均（秒；0：不圆滑）</translation>
    </message>
    <message>
      <source>Remove spikes from the base</source>
      <translation>剔除基站跳点</translation>
    </message>
    <message>
      <source>Diurnally corrected readings</source>
      <translation>日变改正后的读数</translation>
    </message>
    <message>
      <source>Datum (nT)</source>
      <translation>日变基值（nT）</translation>
    </message>
    <message>
      <source>Reduce a field book (relative instrument)</source>
      <translation>整理野外记录本（相对测量仪器）</translation>
    </message>
    <message>
      <source>Turns the scale readings of a magnetic balance or a fluxgate into anomalies against the base.</source>
      <translation>将磁秤或磁通门磁力仪的读格换算为相对于基点的异常。</translation>
    </message>
    <message>
      <source>field_nt is the scale value times (S - S0), where S is the mean of the two readings taken 180° apart and S0 is the opening reading at the base. Temperature, the diurnal monitor, range steps, the normal gradient and the base's tie each get a column that is subtracted from value_nt. What misclosure is then left at the base is spread evenly in time as drift_nt.</source>
      <translation>field_nt 为格值乘以 (S - S0)，其中 S 是相差 180° 的两次读数的平均值，S0 是基点的起始读数。温度、日变、测程、正常梯度和基点联测各存一列，并从 value_nt 中减去。基点上剩余的闭合差按时间均匀分配，存为 drift_nt。</translation>
    </message>
    <message>
      <source>The book opens and closes at the base, which is its first station unless named in the field 'station'. Fields left empty are looked for as reading, reading_2, temperature, monitor and range. The constants are those of one instrument.</source>
      <translation>记录起止于基点；除非按“station”字段另行指定，基点即第一个测点。留空的字段按 reading、reading_2、temperature、monitor 和 range 查找。各常数属于同一台仪器。</translation>
    </message>
    <message>
      <source>nT, divisions, degrees of temperature and nT/km. The temperature coefficient is the rise of the reading for one degree; a range step adds its constant.</source>
      <translation>nT、格、温度的度数及 nT/km。温度系数是温度每升高一度读数的增量；测程每增一挡加上一个常数。</translation>
    </message>
    <message>
      <source>These instruments measure the vertical component: choose that when interpreting. Rows that lack a number are flagged incomplete, and rows outside the base's loops no_drift; neither gets a value.</source>
      <translation>这类仪器测量垂直分量，解释时请相应选择。缺少数值的行标记为 incomplete，基点闭合单元之外的行标记为 no_drift，二者均无数值。</translation>
    </message>
    <message>
      <source>Field book</source>
      <translation>野外记录本</translation>
    </message>
    <message>
      <source>Scale value (nT a division)</source>
      <translation>格值（nT/格）</translation>
    </message>
    <message>
      <source>Label of the base (empty: the first station)</source>
      <translation>基点点号（留空：第一个测点）</translation>
    </message>
    <message>
      <source>Temperature coefficient (nT a degree)</source>
      <translation>温度系数（nT/度）</translation>
    </message>
    <message>
      <source>Scale value of the diurnal monitor (nT a division)</source>
      <translation>日变仪格值（nT/格）</translation>
    </message>
    <message>
      <source>Range or torsion constant (nT a step)</source>
      <translation>测程或扭鼓常数（nT/挡）</translation>
    </message>
    <message>
      <source>Normal gradient (nT/km northward)</source>
      <translation>正常梯度（向北，nT/km）</translation>
    </message>
    <message>
      <source>Field at this base less that at the main base (nT)</source>
      <translation>本基点磁场减总基点磁场（nT）</translation>
    </message>
    <message>
      <source>Field with the scale reading</source>
      <translation>读格字段</translation>
    </message>
    <message>
      <source>Field with the reading turned 180°</source>
      <translation>转 180° 后的读格字段</translation>
    </message>
    <message>
      <source>Field with the temperature</source>
      <translation>温度字段</translation>
    </message>
    <message>
      <source>Field with the monitor's reading</source>
      <translation>日变仪读数字段</translation>
    </message>
    <message>
      <source>Field with the range step</source>
      <translation>测程挡位字段</translation>
    </message>
    <message>
      <source>Reduced field book</source>
      <translation>整理后的记录本</translation>
    </message>
    <message>
      <source>Heading correction</source>
      <translation>方向差改正</translation>
    </message>
    <message>
      <source>Removes what the operator or the vehicle adds to the readings in each direction of travel, which shows as stripes on a zigzag survey.</source>
      <translation>消除操作员或载体在各行进方向上给读数带来的附加值；它在往返式测量中表现为条带。</translation>
    </message>
    <message>
      <source>Give the four readings of a heading test, taken at one spot facing north, east, south and west: their differences from their mean are interpolated to each line's direction. With none given, the error is half the median difference between each line and its neighbours walked the other way. It is stored in heading_nt and subtracted from value_nt.</source>
      <translation>给出方向差试验的四个读数，即在同一点面向北、东、南、西的读数：它们与平均值之差被内插到各测线的方向。若均未给出，则取各测线与反向相邻测线之差的中位数的一半。结果存入 heading_nt，并从 value_nt 中减去。</translation>
    </message>
    <message>
      <source>One operator and one rig made the survey, facing the way they went. The test's directions are from true north. Correct diurnal variation and lag first.</source>
      <translation>测量由同一操作员、同一套设备完成，且面向行进方向。试验方向以真北为准。请先作日变改正和滞后改正。</translation>
    </message>
    <message>
      <source>nT.</source>
      <translation>nT。</translation>
    </message>
    <message>
      <source>An estimate of less than twice its error is not applied. It needs neighbouring lines in opposite directions, and says nothing of ties, which are left almost unchanged. Turns get the correction of their line. Readings with no direction are flagged no_heading and get no value.</source>
      <translation>估计值小于其误差的两倍时不予采用。估计需要方向相反的相邻测线，且不涉及切割线，切割线几乎不变。转弯段采用所属测线的改正值。没有方向的读数标记为 no_heading 且无数值。</translation>
    </message>
    <message>
      <source>Test reading facing north (nT; all empty: estimated)</source>
      <translation>面向北的试验读数（nT；全部留空：自动估计）</translation>
    </message>
    <message>
      <source>Test reading facing east (nT)</source>
      <translation>面向东的试验读数（nT）</translation>
    </message>
    <message>
      <source>Test reading facing south (nT)</source>
      <translation>面向南的试验读数（nT）</translation>
    </message>
    <message>
      <source>Test reading facing west (nT)</source>
      <translation>面向西的试验读数（nT）</translation>
    </message>
    <message>
      <source>Heading-corrected readings</source>
      <translation>方向差改正后的读数</translation>
    </message>
    <message>
      <source>Lag correction</source>
      <translation>滞后改正</translation>
    </message>
    <message>
      <source>Removes the herringbone that comes from a sensor trailing its GPS antenna, or from a delay in the instrument.</source>
      <translation>消除因探头落后于 GPS 天线或仪器延迟而产生的锯齿状错位。</translation>
    </message>
    <message>
      <source>Each point takes the value that was recorded one lag further along its line, by cubic interpolation. The change is stored in lag_nt and subtracted from value_nt; the points stay where they are. With no lag given, it is half the shift that best matches each line to its neighbours walked the other way.</source>
      <translation>用三次插值使每个点取沿测线向前一个滞后量处记录的值。变化量存入 lag_nt，并从 value_nt 中减去；点位不动。若未给出滞后量，则取使各测线与反向相邻测线吻合最好的位移的一半。</translation>
    </message>
    <message>
      <source>The lag is the same throughout. It is positive when anomalies appear too far ahead, as with a towed sensor.</source>
      <translation>滞后量处处相同。异常位置偏向前方时（如拖曳式探头）为正。</translation>
    </message>
    <message>
      <source>Metres or seconds. An estimate is in metres.</source>
      <translation>米或秒。估计值以米计。</translation>
    </message>
    <message>
      <source>An estimate of less than twice its error is not applied. It needs anomalies that cross several lines, and finds up to one line spacing or eight stations. The last readings of a line, and those before a gap, are flagged no_lag and get no value. Remove spikes first.</source>
      <translation>估计值小于其误差的两倍时不予采用。估计需要穿过多条测线的异常，可求出的最大值为一个线距或八个点距。测线末端及间断之前的读数标记为 no_lag 且无数值。请先去除跳点。</translation>
    </message>
    <message>
      <source>Lag (empty: estimated)</source>
      <translation>滞后量（留空：自动估计）</translation>
    </message>
    <message>
      <source>Unit of the lag</source>
      <translation>滞后量单位</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>米</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <source>Lag-corrected readings</source>
      <translation>滞后改正后的读数</translation>
    </message>
    <message>
      <source>Level lines (tie lines)</source>
      <translation>测线调平（切割线）</translation>
    </message>
    <message>
      <source>Removes the level errors between lines, from the misfits where traverses cross tie lines.</source>
      <translation>根据测线与切割线的交点差消除测线间的水平误差。</translation>
    </message>
    <message>
      <source>Both lines are interpolated to each crossover along a curve, and averaged round it where the field is smooth. An offset and a straight drift are fitted to each traverse with the ties held, or to all lines at once, by robust least squares: crossovers on steep gradients and those that disagree with the rest get little weight. The result is stored in level_nt and subtracted from value_nt. The crossovers are output with their misfits, traverse less tie, before and after.</source>
      <translation>两条线均沿曲线插值到各交点，磁场平缓处则取其附近的平均。用稳健最小二乘法，在固定切割线的条件下对每条测线，或同时对所有线，拟合一个偏移量和线性漂移：位于陡梯度上以及与其余不符的交点权重很小。结果存入 level_nt，并从 value_nt 中减去。输出各交点及其调平前后的差值（测线减切割线）。</translation>
    </message>
    <message>
      <source>Ties are the lines named, else those marked TIE in a line_type field, else those over 30° from the main direction. Both lines were at one height. Correct diurnal variation, lag and heading first.</source>
      <translation>切割线为指定的线；否则为 line_type 字段中标为 TIE 的线；再否则为偏离主方向超过 30° 的线。两条线的观测高度相同。请先作日变、滞后和方向差改正。</translation>
    </message>
    <message>
      <source>nT; gradients in nT/m; weights from 0 to 1.</source>
      <translation>nT；梯度为 nT/m；权重为 0 至 1。</translation>
    </message>
    <message>
      <source>A line with one crossover gets only an offset, and one with none keeps its level, with a warning. Held ties pass their own errors on. With all lines free, the level and tilt of the whole survey are unknown, and the smallest corrections are chosen. Misfits caused by height or position are meant to remain.</source>
      <translation>只有一个交点的测线仅作平移，没有交点的保持原有水平并给出警告。固定的切割线会把自身误差传给测线。所有线都参与调整时，全区的水平和倾斜无法确定，取改正量最小的解。由高度或位置引起的交点差理应保留。</translation>
    </message>
    <message>
      <source>Offset and drift</source>
      <translation>平移和漂移</translation>
    </message>
    <message>
      <source>Offset only</source>
      <translation>仅平移</translation>
    </message>
    <message>
      <source>Offset, drift and a bend at each tie</source>
      <translation>平移、漂移，并在各切割线处转折</translation>
    </message>
    <message>
      <source>Hold the ties fixed</source>
      <translation>固定切割线</translation>
    </message>
    <message>
      <source>Adjust all lines by least squares</source>
      <translation>对所有线作最小二乘平差</translation>
    </message>
    <message>
      <source>Correction of each line</source>
      <translation>每条测线的改正方式</translation>
    </message>
    <message>
      <source>Flag lines that have no crossover</source>
      <translation>标记没有交点的测线</translation>
    </message>
    <message>
      <source>Levelled readings</source>
      <translation>调平后的读数</translation>
    </message>
    <message>
      <source>Crossover RMS before (nT)</source>
      <translation>调平前交点差均方根（nT）</translation>
    </message>
    <message>
      <source>Crossover RMS after (nT)</source>
      <translation>调平后交点差均方根（nT）</translation>
    </message>
    <message>
      <source>Drift correction (reoccupied stations)</source>
      <translation>漂移改正（重复观测点）</translation>
    </message>
    <message>
      <source>Removes diurnal variation and instrument drift with no base station, from stations that the crew came back to.</source>
      <translation>在没有基站时，利用重复观测的测点消除日变和仪器漂移。</translation>
    </message>
    <message>
      <source>The change at a station between two visits is spread evenly in time, stored in drift_nt and subtracted from value_nt; it is nil at the first visit. The most visited station is used, and others where they extend its loops. Where loops overlap, the calmest curve that closes them all is taken. Files that were recorded at the same time each get their own curve.</source>
      <translation>将同一测点两次观测之间的变化按时间均匀分配，存入 drift_nt，并从 value_nt 中减去；首次观测时为零。采用观测次数最多的测点，其他测点仅在能延伸其闭合单元时采用。闭合单元重叠时，取使其全部闭合的最平缓曲线。同时记录的文件各有自己的曲线。</translation>
    </message>
    <message>
      <source>The field changed evenly between visits, which holds for about an hour on a quiet day. The sensor went back to the same spot, on a low gradient.</source>
      <translation>两次观测之间磁场均匀变化，这在磁静日约一小时内成立。探头放回同一位置，且该处梯度较小。</translation>
    </message>
    <message>
      <source>nT; the tolerance in metres; loops in hours.</source>
      <translation>nT；容差以米计；闭合时间以小时计。</translation>
    </message>
    <message>
      <source>Readings outside every loop are flagged no_drift and get no value. Days that share no station are not tied to each other. Variation faster than the visits stays in the readings.</source>
      <translation>不在任何闭合单元内的读数标记为 no_drift 且无数值。没有公共测点的各日之间不作联测。比重复观测更快的变化会残留在读数中。</translation>
    </message>
    <message>
      <source>Label of the reoccupied station (empty: found from the data)</source>
      <translation>重复观测点的点号（留空：由数据确定）</translation>
    </message>
    <message>
      <source>Longest loop (hours)</source>
      <translation>最长闭合时间（小时）</translation>
    </message>
    <message>
      <source>Drift-corrected readings</source>
      <translation>漂移改正后的读数</translation>
    </message>
    <message>
      <source>Microlevel</source>
      <translation>微调平</translation>
    </message>
    <message>
      <source>Removes the stripes that follow the lines, in a survey with no ties or after tie-line levelling.</source>
      <translation>在没有切割线或已作切割线调平的测量中，消除沿测线的条带。</translation>
    </message>
    <message>
      <source>A smoothing spline across the lines stands for the geology. What it leaves on each line is passed through a running median along the line, limited in size, stored in microlevel_nt and subtracted from value_nt.</source>
      <translation>以横穿测线的平滑样条代表地质异常。各测线上的剩余部分沿测线作滑动中位数滤波并限幅，存入 microlevel_nt，并从 value_nt 中减去。</translation>
    </message>
    <message>
      <source>Stripes are narrow across the lines and long along them, and geology is not. The defaults are 6 line spacings across, or up to 13 where the stripes outweigh the geology; 30 along; and a limit of five times the stripes' usual size.</source>
      <translation>条带在垂直测线方向窄、沿测线方向长，而地质异常并非如此。默认值：垂直测线方向为 6 倍线距，条带强于地质异常时最多取 13 倍；沿测线方向为 30 倍；改正量上限为条带通常幅值的 5 倍。</translation>
    </message>
    <message>
      <source>nT; lengths in metres.</source>
      <translation>nT；长度以米计。</translation>
    </message>
    <message>
      <source>A long, narrow anomaly that runs along the lines is removed too, up to the limit: look at a map of microlevel_nt, which should show no geology. Level errors that are broad across the lines remain. It needs five parallel lines; ties and other lines are left as they are.</source>
      <translation>沿测线延伸的狭长异常也会在限幅范围内被去除：请查看 microlevel_nt 的图件，其中不应出现地质特征。横向较宽的水平误差会保留。至少需要五条平行测线；切割线及其他线保持不变。</translation>
    </message>
    <message>
      <source>Longest stripe wavelength across the lines (m)</source>
      <translation>条带横穿测线的最大波长（m）</translation>
    </message>
    <message>
      <source>Shortest stripe length along the lines (m)</source>
      <translation>条带沿测线的最小长度（m）</translation>
    </message>
    <message>
      <source>Largest correction (nT)</source>
      <translation>最大改正量（nT）</translation>
    </message>
    <message>
      <source>Microlevelled readings</source>
      <translation>微调平后的读数</translation>
    </message>
    <message>
      <source>Remove the normal field (IGRF)</source>
      <translation>正常场改正（IGRF）</translation>
    </message>
    <message>
      <source>Subtracts the Earth's main field from readings, leaving the anomaly.</source>
      <translation>从读数中减去地球主磁场（正常场），得到磁异常。</translation>
    </message>
    <message>
      <source>IGRF-14 is computed at each reading's place, height and date, stored in igrf_nt and subtracted from value_nt. Running it again replaces the earlier correction.</source>
      <translation>按每个读数的位置、高度和日期计算 IGRF-14，存入 igrf_nt，并从 value_nt 中减去。再次运行会替换先前的改正。</translation>
    </message>
    <message>
      <source>The readings are total fields, unless another component is chosen. The height is elevation_m, else the point's z, else sea level. The date is in the field 'time'.</source>
      <translation>读数为总场值，除非另选了分量。高度取 elevation_m，其次取点的 z 值，否则取海平面。日期在“time”字段中。</translation>
    </message>
    <message>
      <source>nT; heights in metres.</source>
      <translation>nT；高度单位为米。</translation>
    </message>
    <message>
      <source>1900 to 2030; after 2025 the model is a forecast. It needs a CRS, so it cannot be used on a local grid. IGRF is not the local background: an offset of some tens to hundreds of nT is usual. Readings with no position or date get no value and are flagged.</source>
      <translation>适用于 1900 至 2030 年；2025 年以后为预测值。需要坐标系，因此不能用于局部坐标。IGRF 不等于当地背景场：相差数十至数百 nT 是常见的。没有位置或日期的读数不给出数值，并被标记。</translation>
    </message>
    <message>
      <source>Horizontal component</source>
      <translation>水平分量</translation>
    </message>
    <message>
      <source>Survey date, for readings that have none</source>
      <translation>测量日期（用于没有日期的读数）</translation>
    </message>
    <message>
      <source>Elevation of all readings (m; empty: from the data)</source>
      <translation>所有读数的高程（m；留空：取自数据）</translation>
    </message>
    <message>
      <source>What the instrument measures</source>
      <translation>仪器测量的量</translation>
    </message>
    <message>
      <source>Anomaly readings</source>
      <translation>磁异常读数</translation>
    </message>
    <message>
      <source>Remove the regional field</source>
      <translation>去除区域场</translation>
    </message>
    <message>
      <source>Subtracts a smooth regional field, leaving the local anomalies.</source>
      <translation>减去平缓的区域场，留下局部异常。</translation>
    </message>
    <message>
      <source>A polynomial is fitted to the whole survey as a surface, or to each line by itself. The fit is robust: anomalies get no weight, so it passes through the quiet parts. It is stored in regional_nt and subtracted from value_nt.</source>
      <translation>对全区拟合一个多项式曲面，或对每条测线单独拟合。拟合是稳健的：异常不占权重，因此曲线通过平静场区。结果存入 regional_nt，并从 value_nt 中减去。</translation>
    </message>
    <message>
      <source>More than half of the readings are on quiet ground, and the regional is much broader than the anomalies.</source>
      <translation>一半以上的读数位于平静场区，且区域场比异常宽缓得多。</translation>
    </message>
    <message>
      <source>nT. Order 0 is a level, 1 a slope, 2 and 3 are curved.</source>
      <translation>nT。0 阶为常数，1 阶为斜面，2 阶和 3 阶为曲面。</translation>
    </message>
    <message>
      <source>A high order takes part of a broad anomaly with it, which makes depths too small. Fitting along lines also removes whatever runs along them. Readings with no position, or on a line too short to fit, are flagged no_regional and get no value.</source>
      <translation>阶数过高会带走宽缓异常的一部分，使深度偏小。沿测线拟合还会去除沿测线延伸的异常。没有位置或所在测线太短而无法拟合的读数标记为 no_regional 且无数值。</translation>
    </message>
    <message>
      <source>One surface</source>
      <translation>单一曲面</translation>
    </message>
    <message>
      <source>Along each line</source>
      <translation>沿每条测线</translation>
    </message>
    <message>
      <source>Order of the polynomial</source>
      <translation>多项式阶数</translation>
    </message>
    <message>
      <source>Fit the quiet parts only</source>
      <translation>只拟合平静场区</translation>
    </message>
    <message>
      <source>Residual readings</source>
      <translation>剩余异常读数</translation>
    </message>
    <message>
      <source>Smooth along lines</source>
      <translation>沿测线圆滑</translation>
    </message>
    <message>
      <source>Lowers the noise by averaging each reading with its neighbours on the line.</source>
      <translation>将每个读数与同一测线上的相邻读数平均，以降低噪声。</translation>
    </message>
    <message>
      <source>Weights of 1-2-1 or 1-2-4-2-1, a running mean or a running median. The window narrows toward the ends of a line and never spans a gap. What is taken off is stored in smooth_nt and subtracted from value_nt; running it again replaces the earlier smoothing.</source>
      <translation>采用 1-2-1 或 1-2-4-2-1 加权、滑动平均或滑动中位数。窗口在测线两端收窄，且不跨越间断。去除的部分存入 smooth_nt，并从 value_nt 中减去；再次运行将替换先前的圆滑。</translation>
    </message>
    <message>
      <source>Readings are about evenly spaced. Flagged readings are neither used nor changed.</source>
      <translation>点距大致均匀。带标记的读数既不使用也不改动。</translation>
    </message>
    <message>
      <source>nT; the window in readings, an even number being raised by one.</source>
      <translation>nT；窗口以读数个数计，偶数自动加一。</translation>
    </message>
    <message>
      <source>Smoothing lowers and widens anomalies, which makes depths too great. Keep the window under a fifth of the narrowest anomaly's width.</source>
      <translation>圆滑会使异常变低变宽，导致深度偏大。窗口应小于最窄异常宽度的五分之一。</translation>
    </message>
    <message>
      <source>Weights 1-2-1</source>
      <translation>1-2-1 加权</translation>
    </message>
    <message>
      <source>Weights 1-2-4-2-1</source>
      <translation>1-2-4-2-1 加权</translation>
    </message>
    <message>
      <source>Running mean</source>
      <translation>滑动平均</translation>
    </message>
    <message>
      <source>Running median</source>
      <translation>滑动中位数</translation>
    </message>
    <message>
      <source>Window of the mean or the median (readings)</source>
      <translation>平均或中位数的窗口（读数个数）</translation>
    </message>
    <message>
      <source>Smoothed readings</source>
      <translation>圆滑后的读数</translation>
    </message>
    <message>
      <source>Survey error (repeats and crossovers)</source>
      <translation>测量误差（重复点和交点）</translation>
    </message>
    <message>
      <source>Measures how well the survey repeats, from stations that were read again and from the crossings of traverses and ties.</source>
      <translation>根据重复观测的测点以及测线与切割线的交点，评价测量的重复性。</translation>
    </message>
    <message>
      <source>For n differences d, the error of one reading is the square root of (sum of d² / 2n). Stations read more than twice are pooled. A second figure comes from the median difference, which a few steep places cannot inflate. Each difference is output as a point.</source>
      <translation>对 n 个差值 d，单次观测的均方误差为 (d² 之和 / 2n) 的平方根。观测两次以上的测点合并计算。另由差值的中位数给出第二个指标，它不会被少数陡梯度处夸大。每个差值输出为一个点。</translation>
    </message>
    <message>
      <source>The corrections have been made, and the repeats are independent: other times, and best another operator. A pause in continuous logging counts as one visit.</source>
      <translation>各项改正已完成，且重复观测相互独立：时间不同，最好操作员也不同。连续记录中的停顿算作一次观测。</translation>
    </message>
    <message>
      <source>nT; the tolerance in metres.</source>
      <translation>nT；容差以米计。</translation>
    </message>
    <message>
      <source>Stations that fixed the drift, and crossovers after levelling, agree by construction and flatter the survey. Fewer than about 30 differences give only a rough figure.</source>
      <translation>用于确定漂移的测点和调平后的交点必然吻合，会使精度显得偏高。差值少于约 30 个时，结果仅供参考。</translation>
    </message>
    <message>
      <source>Repeats and crossovers</source>
      <translation>重复点和交点</translation>
    </message>
    <message>
      <source>Error from repeated stations (nT)</source>
      <translation>由重复点求得的误差（nT）</translation>
    </message>
    <message>
      <source>Number of repeats</source>
      <translation>重复观测数</translation>
    </message>
    <message>
      <source>Error from crossovers (nT)</source>
      <translation>由交点求得的误差（nT）</translation>
    </message>
    <message>
      <source>Number of crossovers</source>
      <translation>交点数</translation>
    </message>
    <message>
      <source>{kind}: {count:,}. Error ±{error:.2f} nT; from the median, ±{robust:.2f} nT.</source>
      <translation>{kind}：{count:,} 个。误差 ±{error:.2f} nT；按中位数为 ±{robust:.2f} nT。</translation>
    </message>
    <message>
      <source>Repeats</source>
      <translation>重复观测</translation>
    </message>
    <message>
      <source>No station was read twice and no traverse crosses a tie, so the error is unknown. If stations were found again by GPS, give a tolerance.</source>
      <translation>没有重复观测的测点，也没有测线与切割线相交，误差未知。若测点是用 GPS 重新定位的，请给出容差。</translation>
    </message>
    <message>
      <source>Tie base stations</source>
      <translation>基点联测</translation>
    </message>
    <message>
      <source>Brings days, blocks or crews that were reduced to different bases to the level of the main base.</source>
      <translation>将归算到不同基点的各日、各区块或各台班的数据统一到总基点的水平。</translation>
    </message>
    <message>
      <source>Readings are grouped by a field. Stations that were read in two groups give the step between them, and the steps of the whole network are adjusted by least squares. A tie that was measured apart can be given instead. Each group's level is stored in tie_nt and subtracted from value_nt.</source>
      <translation>按字段对读数分组。在两组中都观测过的测点给出两组间的差值，再对整个基点网作最小二乘平差。也可直接给出另行测得的联测值。各组的水平存入 tie_nt，并从 value_nt 中减去。</translation>
    </message>
    <message>
      <source>Each group is already corrected for diurnal variation or drift against its own base, so that only a constant is left.</source>
      <translation>各组已相对于自己的基点作过日变或漂移改正，只剩一个常数差。</translation>
    </message>
    <message>
      <source>nT; the tolerance in metres. A given tie is the field at the group's base less the field at the main base, and is added to the group's readings.</source>
      <translation>nT；容差以米计。给定的联测值为该组基点的磁场减总基点的磁场，将加到该组读数上。</translation>
    </message>
    <message>
      <source>A group that no chain of shared stations joins to the main one is flagged no_tie and gets no value. One shared station gives no check on the tie.</source>
      <translation>无法通过公共测点与总基点相连的组标记为 no_tie 且无数值。只有一个公共测点时无法检核联测值。</translation>
    </message>
    <message>
      <source>Field that tells the bases apart</source>
      <translation>区分基点的字段</translation>
    </message>
    <message>
      <source>Group of the main base (empty: the first)</source>
      <translation>总基点所在的组（留空：第一组）</translation>
    </message>
    <message>
      <source>Known ties, as in day2=12.5; day3=-4 (nT)</source>
      <translation>已知联测值，如 day2=12.5; day3=-4（nT）</translation>
    </message>
    <message>
      <source>Tied readings</source>
      <translation>联测后的读数</translation>
    </message>
    <message>
      <source>Vertical gradient (two sensors or heights)</source>
      <translation>垂直梯度（双探头或两个高度）</translation>
    </message>
    <message>
      <source>Works out the vertical gradient from two sensors on one staff, or from two surveys at different heights.</source>
      <translation>由同一探杆上的两个探头或两个不同高度的测量求垂直梯度。</translation>
    </message>
    <message>
      <source>gradient_nt_m is the lower reading less the upper, divided by their separation. For two sensors, choose their fields; names such as top and bottom are found. For two surveys, give the upper one as a second layer: each reading is paired with the nearest one above it. A gradient that the file already had is kept as file_gradient_nt_m.</source>
      <translation>gradient_nt_m 为下方读数减上方读数，再除以间距。双探头时请选择其字段，top、bottom 等名称可自动识别。两次测量时请将较高的一次作为第二个图层：每个读数与其上方最近的读数配对。文件中原有的梯度保留为 file_gradient_nt_m。</translation>
    </message>
    <message>
      <source>Two sensors read at the same moment, so both fields must be uncorrected, or corrected alike. Two surveys must both be corrected for diurnal variation, to one datum.</source>
      <translation>两个探头同时读数，因此两个字段须都未改正，或作过相同的改正。两次测量须都已按同一基值作日变改正。</translation>
    </message>
    <message>
      <source>nT/m, positive where the field grows downward, as gradiometers give it; lengths in metres.</source>
      <translation>nT/m，磁场向下增大时为正，与梯度仪一致；长度以米计。</translation>
    </message>
    <message>
      <source>It is the gradient midway between the sensors, and only for sources several separations away. Readings with no partner get no gradient. Choose gradient_nt_m as the field when gridding.</source>
      <translation>所得为两探头中点处的梯度，且仅适用于距离为间距数倍以上的场源。没有对应读数的点没有梯度。网格化时请选择 gradient_nt_m 字段。</translation>
    </message>
    <message>
      <source>Separation of the two heights (m)</source>
      <translation>两个高度的间距（m）</translation>
    </message>
    <message>
      <source>Field of the lower sensor</source>
      <translation>下探头字段</translation>
    </message>
    <message>
      <source>Field of the upper sensor</source>
      <translation>上探头字段</translation>
    </message>
    <message>
      <source>Or a second survey, at the upper height</source>
      <translation>或在较高位置的第二次测量</translation>
    </message>
    <message>
      <source>Field with the second survey's values</source>
      <translation>第二次测量的数值字段</translation>
    </message>
    <message>
      <source>Farthest partner (m; empty: half a station)</source>
      <translation>配对的最远距离（m；留空：半个点距）</translation>
    </message>
    <message>
      <source>Gradient readings</source>
      <translation>梯度读数</translation>
    </message>
    <message>
      <source>Export readings</source>
      <translation>导出读数</translation>
    </message>
    <message>
      <source>Writes readings as Geosoft XYZ or as CSV, for other programs.</source>
      <translation>将读数写为 Geosoft XYZ 或 CSV，供其他程序使用。</translation>
    </message>
    <message>
      <source>A file named .xyz is written as Geosoft XYZ, with Line and Tie markers and * for no value; any other as CSV. The coordinates come first, then longitude and latitude, then every field. Rows keep their order.</source>
      <translation>扩展名为 .xyz 的文件写为 Geosoft XYZ，带 Line 和 Tie 标记，无值处写 *；其他文件写为 CSV。先写坐标，再写经纬度，然后是所有字段。行的顺序不变。</translation>
    </message>
    <message>
      <source>Ties are the lines whose field line_type says TIE.</source>
      <translation>line_type 字段为 TIE 的测线是切割线。</translation>
    </message>
    <message>
      <source>Those of the layer. Longitude and latitude are WGS 84, and times UTC.</source>
      <translation>与图层相同。经纬度为 WGS 84，时间为 UTC。</translation>
    </message>
    <message>
      <source>Flagged readings are written too, unless they are left out. In XYZ, spaces in text become underscores. Text that a spreadsheet would run as a formula gets an apostrophe in front.</source>
      <translation>除非选择略去，被标记的读数也会写出。在 XYZ 中，文本里的空格改为下划线。会被电子表格当作公式执行的文本，前面加一个撇号。</translation>
    </message>
    <message>
      <source>Leave out flagged readings</source>
      <translation>略去被标记的读数</translation>
    </message>
    <message>
      <source>Exported readings</source>
      <translation>导出的读数</translation>
    </message>
    <message>
      <source>{count:,} readings were written.</source>
      <translation>已写出 {count:,} 个读数。</translation>
    </message>
    <message>
      <source>Import grid</source>
      <translation>导入网格</translation>
    </message>
    <message>
      <source>Converts a Geosoft grid, a Geoplot composite, or a Surfer, GXF, ER Mapper, Esri ASCII or netCDF grid to a GeoTIFF.</source>
      <translation>把 Geosoft 网格、Geoplot 合成图，或 Surfer、GXF、ER Mapper、Esri ASCII、netCDF 网格转换为 GeoTIFF。</translation>
    </message>
    <message>
      <source>The format is told from the file's content. Each node becomes the middle of a cell, and dummies become no-data. Nothing is resampled, so a rotated grid stays rotated. For a Geoplot composite choose either the .cmp or the .cmd file.</source>
      <translation>格式由文件内容判别。每个节点成为像元中心，空值成为无数据。不作重采样，旋转的网格仍保持旋转。Geoplot 合成图选择 .cmp 或 .cmd 文件均可。</translation>
    </message>
    <message>
      <source>The CRS is the one you choose, else the one in the file or in a Geosoft .grd.xml beside it. With neither, the grid is a local one in metres.</source>
      <translation>坐标系取所选者，其次取文件中或旁边 Geosoft .grd.xml 中的坐标系。都没有时，视为以米计的局部坐标系。</translation>
    </message>
    <message>
      <source>Values and coordinates are kept as they are in the file.</source>
      <translation>数值和坐标与文件中一致。</translation>
    </message>
    <message>
      <source>100 million cells; the first band only. Geosoft colour grids and Geosoft's 'speed' compression are not read. Values are stored as 32-bit floats, which is 0.004 nT in a total field.</source>
      <translation>上限 1 亿个像元；只读第一个波段。不读取 Geosoft 彩色网格和“速度优先”压缩。数值以 32 位浮点数存储，对总场而言分辨率为 0.004 nT。</translation>
    </message>
    <message>
      <source>Grid file</source>
      <translation>网格文件</translation>
    </message>
    <message>
      <source>CRS of the file (empty: from the file, or a local grid)</source>
      <translation>文件的坐标系（留空：取自文件，或为局部坐标系）</translation>
    </message>
    <message>
      <source>Survey date, for the main field in later steps</source>
      <translation>测量日期（供后续步骤计算正常场）</translation>
    </message>
    <message>
      <source>Imported grid</source>
      <translation>导入的网格</translation>
    </message>
    <message>
      <source>{columns:,} by {rows:,} cells of {width:.4g} by {height:.4g} m.</source>
      <translation>{columns:,} × {rows:,} 个像元，每个 {width:.4g} × {height:.4g} m。</translation>
    </message>
    <message>
      <source>The file names no CRS, so it is a local grid. Choose one if it has one.</source>
      <translation>文件未注明坐标系，因此视为局部坐标系。若它有坐标系，请选择。</translation>
    </message>
    <message>
      <source>Import survey</source>
      <translation>导入测量数据</translation>
    </message>
    <message>
      <source>Reads magnetometer dumps, tables and observatory files into a readings layer: points, or a table for a base station with no positions.</source>
      <translation>将磁力仪导出文件、表格和地磁台文件读入读数图层：结果为点图层；没有点位的基站则为表格。</translation>
    </message>
    <message>
      <source>The format, encoding and columns of each file are told from its content. The log says what was decided, and the advanced parameters override it. Every data row becomes a feature, in order, and the file's other columns are kept.

Doubtful readings are flagged, never dropped: dropout (no value, a dummy, or a total field of 0), impossible, poor_signal, misaligned (a cell too few or too many), no_position and stray_position. Where a file has no line labels, lines are found from the track.</source>
      <translation>每个文件的格式、编码和各列含义均根据内容判断。日志会说明判断结果，可用高级参数更改。每个数据行按顺序成为一个要素，文件中的其他列予以保留。

可疑读数只作标记，绝不删除：dropout（无值、空值标记或总场为 0）、impossible、poor_signal、misaligned（单元格过少或过多）、no_position 和 stray_position。文件没有线号时，根据轨迹识别测线。</translation>
    </message>
    <message>
      <source>The date comes from the file, else from the date given here, else from the file's name; times with no date are put on 1970-01-01. Clocks are on UTC unless the file or the UTC offset says otherwise. Latitude and longitude are WGS 84 and go to the local UTM zone. Other coordinates with no CRS are a local grid.</source>
      <translation>日期依次取自文件内容、此处给出的日期、文件名；没有日期的时刻记在 1970-01-01。除非文件或 UTC 时差另有说明，时钟按 UTC 处理。经纬度按 WGS 84 处理，并转换到当地的 UTM 带。其他没有坐标系的坐标按局部坐标系处理。</translation>
    </message>
    <message>
      <source>nT and metres. A unit in a column's name, such as µT or ft, is converted.</source>
      <translation>nT 和米。列名中注明的单位（如 µT 或 ft）会被换算。</translation>
    </message>
    <message>
      <source>8 GB a file, 1,000 columns, and 65,536 characters a line. Binary dumps must first be exported as text. Import the rover and the base separately. The G-856, MXPDA and ENVI readers were written from descriptions and have not met a real file.</source>
      <translation>每个文件最大 8 GB、1,000 列，每行最多 65,536 个字符。二进制文件须先导出为文本。流动站和基站请分别导入。G-856、MXPDA 和 ENVI 的读取程序依据格式说明编写，尚未用真实文件验证。</translation>
    </message>
    <message>
      <source>Lowest good digit of GEM's signal quality</source>
      <translation>GEM 信号质量每位数字的最低合格值</translation>
    </message>
    <message>
      <source>Survey files</source>
      <translation>测量数据文件</translation>
    </message>
    <message>
      <source>CRS of the output (empty: the files' own, or UTM)</source>
      <translation>输出的坐标系（留空：文件自身的坐标系或 UTM）</translation>
    </message>
    <message>
      <source>Other values that mean no data (separated by spaces)</source>
      <translation>其他表示无数据的值（以空格分隔）</translation>
    </message>
    <message>
      <source>Flag impossible values</source>
      <translation>标记不可能的值</translation>
    </message>
    <message>
      <source>Find unlabelled lines from the track</source>
      <translation>根据轨迹识别没有线号的测线</translation>
    </message>
    <message>
      <source>CRS of the files' coordinates (empty: WGS 84 or a local grid)</source>
      <translation>文件坐标的坐标系（留空：WGS 84 或局部坐标系）</translation>
    </message>
    <message>
      <source>Survey date, for files that state none</source>
      <translation>测量日期（用于未注明日期的文件）</translation>
    </message>
    <message>
      <source>Hours by which the clock was ahead of UTC</source>
      <translation>时钟比 UTC 快的小时数</translation>
    </message>
    <message>
      <source>Day, month, year</source>
      <translation>日、月、年</translation>
    </message>
    <message>
      <source>Month, day, year</source>
      <translation>月、日、年</translation>
    </message>
    <message>
      <source>Year, month, day</source>
      <translation>年、月、日</translation>
    </message>
    <message>
      <source>Date order</source>
      <translation>日期顺序</translation>
    </message>
    <message>
      <source>Column of the magnetic field</source>
      <translation>磁场值列</translation>
    </message>
    <message>
      <source>Column of easting, longitude or distance</source>
      <translation>东坐标、经度或距离列</translation>
    </message>
    <message>
      <source>Column of northing or latitude</source>
      <translation>北坐标或纬度列</translation>
    </message>
    <message>
      <source>Column of time</source>
      <translation>时间列</translation>
    </message>
    <message>
      <source>Column of date</source>
      <translation>日期列</translation>
    </message>
    <message>
      <source>Column of line labels</source>
      <translation>线号列</translation>
    </message>
    <message>
      <source>Column of station labels</source>
      <translation>点号列</translation>
    </message>
    <message>
      <source>Column of elevation</source>
      <translation>高程列</translation>
    </message>
    <message>
      <source>Column of gradient</source>
      <translation>梯度列</translation>
    </message>
    <message>
      <source>Column of signal quality</source>
      <translation>信号质量列</translation>
    </message>
    <message>
      <source>Its name, or its number from 1. Empty: found by name. A hyphen: there is none.</source>
      <translation>列名，或从 1 起的列号。留空：按名称查找。填连字符：没有此列。</translation>
    </message>
    <message>
      <source>Names for all columns, in order (separated by commas)</source>
      <translation>所有列的名称，按顺序排列（以逗号分隔）</translation>
    </message>
    <message>
      <source>Decimal hours</source>
      <translation>十进制小时</translation>
    </message>
    <message>
      <source>Seconds of the day</source>
      <translation>当日秒数</translation>
    </message>
    <message>
      <source>Spreadsheet days</source>
      <translation>电子表格日期序数</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>逗号</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>分号</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>制表符</translation>
    </message>
    <message>
      <source>Spaces</source>
      <translation>空格</translation>
    </message>
    <message>
      <source>Vertical bar</source>
      <translation>竖线</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Times that are plain numbers</source>
      <translation>纯数字时间的含义</translation>
    </message>
    <message>
      <source>Time since 1970</source>
      <translation>自 1970 年起的时间</translation>
    </message>
    <message>
      <source>Unit of the field</source>
      <translation>磁场值的单位</translation>
    </message>
    <message>
      <source>Delimiter</source>
      <translation>分隔符</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>小数点符号</translation>
    </message>
    <message>
      <source>Decimal point</source>
      <translation>圆点</translation>
    </message>
    <message>
      <source>Decimal comma</source>
      <translation>逗号</translation>
    </message>
    <message>
      <source>Text encoding, such as GBK or cp1252 (empty: detect)</source>
      <translation>文本编码，如 GBK 或 cp1252（留空：自动识别）</translation>
    </message>
    <message>
      <source>Sheet of a spreadsheet (empty: the longest)</source>
      <translation>电子表格的工作表（留空：最长的一个）</translation>
    </message>
    <message>
      <source>DUMMY must be numbers separated by spaces, such as: -999 2047.5</source>
      <translation>DUMMY 须为以空格分隔的数字，例如：-999 2047.5</translation>
    </message>
    <message>
      <source>Join positions</source>
      <translation>关联点位</translation>
    </message>
    <message>
      <source>Places readings using a separate GPS track, by time, or a station list, by label.</source>
      <translation>用单独的 GPS 轨迹（按时间）或测点坐标表（按点号）确定读数的位置。</translation>
    </message>
    <message>
      <source>By time, each reading is interpolated between the fixes before and after it. By label, it takes the position of the station with its line and station labels, whatever their case and leading zeros. Labels are used if most readings have a listed one; otherwise times. Elevations are joined too, and lines are found from the track if there are no labels.</source>
      <translation>按时间关联时，每个读数的位置由其前后两个定位点内插得到。按点号关联时，取线号和点号相同的测点的位置，不区分大小写，忽略前导零。多数读数的点号在表中时按点号关联，否则按时间关联。高程一并关联；没有线号时根据轨迹识别测线。</translation>
    </message>
    <message>
      <source>The sensor is where the GPS antenna is, and moves steadily between fixes. The two clocks agree unless an offset is given: at walking pace each second is a metre.</source>
      <translation>探头与 GPS 天线位置相同，且在定位点之间匀速移动。除非给出时钟差，认为两个时钟一致：步行时每差一秒约偏一米。</translation>
    </message>
    <message>
      <source>Seconds and metres. Positions in degrees go to the local UTM zone.</source>
      <translation>秒和米。以度表示的点位转换到当地的 UTM 带。</translation>
    </message>
    <message>
      <source>Earlier positions are replaced. Readings outside the track, in a long gap of it, or at an unlisted station get no geometry and are flagged no_position.</source>
      <translation>原有点位会被替换。位于轨迹时间之外、轨迹长时间中断处或表中未列测点上的读数没有几何，并标记为 no_position。</translation>
    </message>
    <message>
      <source>By time</source>
      <translation>按时间</translation>
    </message>
    <message>
      <source>By label</source>
      <translation>按点号</translation>
    </message>
    <message>
      <source>Its name in the track or list. Empty: found by name.</source>
      <translation>该列在轨迹或坐标表中的名称。留空：按名称查找。</translation>
    </message>
    <message>
      <source>Track or station list, as a layer</source>
      <translation>轨迹或测点坐标表（图层）</translation>
    </message>
    <message>
      <source>Or as a file (GPX, text or spreadsheet)</source>
      <translation>或以文件给出（GPX、文本或电子表格）</translation>
    </message>
    <message>
      <source>Join</source>
      <translation>关联方式</translation>
    </message>
    <message>
      <source>Seconds by which the readings' clock was ahead</source>
      <translation>读数的时钟快的秒数</translation>
    </message>
    <message>
      <source>Longest gap between fixes (s; empty: automatic)</source>
      <translation>定位点之间的最长间隔（秒；留空：自动）</translation>
    </message>
    <message>
      <source>Place unlisted station numbers between listed ones</source>
      <translation>将未列出的点号内插到已列测点之间</translation>
    </message>
    <message>
      <source>CRS of the positions, if they have none</source>
      <translation>点位的坐标系（点位本身没有时）</translation>
    </message>
    <message>
      <source>Positioned readings</source>
      <translation>已定位的读数</translation>
    </message>
    <message>
      <source>Give the positions either as a layer (POSITIONS) or a file (POSITIONS_FILE).</source>
      <translation>点位只能以图层（POSITIONS）或文件（POSITIONS_FILE）两者之一给出。</translation>
    </message>
    <message>
      <source>The grid was measured on one level surface above all the sources. Gaps are filled and the edges extended for the transform; no-data stays no-data. Cells may be oblong or rotated, and in metres, feet or degrees.</source>
      <translation>网格是在高于所有场源的同一水平面上测得的。变换时会填补空白区并扩边；无数据处仍为无数据。像元可以是长方形或旋转的，单位可以是米、英尺或度。</translation>
    </message>
    <message>
      <source>Continue upward first (m)</source>
      <translation>先向上延拓（m）</translation>
    </message>
    <message>
      <source>One or two cells quieten the noise, at some cost in sharpness.</source>
      <translation>延拓一两个像元即可压制噪声，但分辨率略有下降。</translation>
    </message>
    <message>
      <source>Sensor height above the ground (m)</source>
      <translation>探头离地高度（m）</translation>
    </message>
    <message>
      <source>Structural index (0 contact, 1 dyke, 2 pipe or cylinder, 3 sphere)</source>
      <translation>构造指数（0 接触带，1 岩墙，2 直立柱体或水平圆柱体，3 球体）</translation>
    </message>
    <message>
      <source>Magnetisation's inclination (°; empty: along the field)</source>
      <translation>磁化倾角（°；留空：与地磁场一致）</translation>
    </message>
    <message>
      <source>For rocks with remanence: the direction of induced plus remanent.</source>
      <translation>用于有剩磁的岩石：感应磁化强度与剩余磁化强度的合成方向。</translation>
    </message>
    <message>
      <source>Magnetisation's declination (° from true north; empty: the field's)</source>
      <translation>磁化偏角（°，自真北起算；留空：与地磁场一致）</translation>
    </message>
    <message>
      <source>{name} has been through '{step}', which changes the shape of anomalies, so these depths may be wrong. Use the unfiltered grid.</source>
      <translation>{name} 经过了“{step}”处理，异常形态已改变，所得埋深可能有误。请使用未滤波的网格。</translation>
    </message>
    <message>
      <source>{name} has been continued {height:g} m upward. Add that to the sensor height, or the depths are that much too great.</source>
      <translation>{name} 已向上延拓 {height:g} m。请把它加到探头高度中，否则埋深会偏大同样的数值。</translation>
    </message>
    <message>
      <source>Field with the vertical gradient (empty: gradient_nt_m)</source>
      <translation>垂直梯度字段（留空：gradient_nt_m）</translation>
    </message>
    <message>
      <source>Or the field with the reading at the other height</source>
      <translation>或另一高度的读数字段</translation>
    </message>
    <message>
      <source>Distance between a gradiometer's sensors (m)</source>
      <translation>梯度仪两探头的间距（m）</translation>
    </message>
    <message>
      <source>The values beside the gradient are the upper sensor's</source>
      <translation>与梯度对应的磁场值来自上探头</translation>
    </message>
    <message>
      <source>{name} has no straight line with {least} readings. Check its field 'line', or grid it and work on the grid.</source>
      <translation>{name} 中没有含 {least} 个读数的直测线。请检查字段“line”，或网格化后在网格上计算。</translation>
    </message>
    <message>
      <source>the data end, or have a gap, close to the source</source>
      <translation>场源附近数据中止或有空白</translation>
    </message>
    <message>
      <source>the anomaly is not quite that of one simple source</source>
      <translation>异常与单个简单场源不完全相符</translation>
    </message>
    <message>
      <source>another structural index fits better; see best_index</source>
      <translation>另一个构造指数拟合得更好；见 best_index</translation>
    </message>
    <message>
      <source>Analytic signal</source>
      <translation>解析信号</translation>
    </message>
    <message>
      <source>Makes the total gradient, which peaks over edges and compact bodies almost whatever their magnetisation. Use it near the equator and where there is remanence.</source>
      <translation>计算总梯度模。它在边界和等轴状地质体上方出现峰值，几乎不受磁化方向影响。适用于磁赤道附近和有剩磁的地区。</translation>
    </message>
    <message>
      <source>The square root of the sum of the squares of the two horizontal derivatives and the vertical one, with the regional slope left out.</source>
      <translation>两个水平导数与垂向导数平方和的平方根，不含区域场的斜率。</translation>
    </message>
    <message>
      <source>The input's units per metre.</source>
      <translation>输入单位每米。</translation>
    </message>
    <message>
      <source>Only over long bodies is its shape wholly free of the magnetisation's direction; over a compact one the peak can be off by a third of the depth. It amplifies noise, and is not a potential field, so do not filter it further.</source>
      <translation>只有在二度体上，其形态才完全与磁化方向无关；在等轴状地质体上，峰值可偏离埋深的三分之一。它会放大噪声，且不是位场，请勿再对其滤波。</translation>
    </message>
    <message>
      <source>Band-pass filter</source>
      <translation>带通滤波</translation>
    </message>
    <message>
      <source>Keeps the wavelengths between two limits. Give only the shortest to smooth, or only the longest to remove the regional.</source>
      <translation>保留两个界限之间的波长。只给最短波长即为圆滑，只给最长波长即为去除区域场。</translation>
    </message>
    <message>
      <source>Each limit is a Butterworth filter that passes a half at that wavelength, so a low-pass and a high-pass at the same limit add up to the input. With both limits empty, the band runs from four cells to a quarter of the map's width.</source>
      <translation>每个界限都是一个巴特沃斯滤波器，在该波长处通过一半，因此同一界限的低通与高通之和等于输入。两个界限都留空时，波段为四个像元至图幅宽度的四分之一。</translation>
    </message>
    <message>
      <source>Those of the input; wavelengths in metres, whatever the CRS.</source>
      <translation>与输入相同；无论何种坐标系，波长均以米计。</translation>
    </message>
    <message>
      <source>Every source holds all wavelengths, so this does not cleanly separate depths. A sharp cut rings round strong anomalies. Do not take depths from the result.</source>
      <translation>每个场源都含有各种波长，因此不能干净地分离不同深度。截止过陡会在强异常周围产生振荡。请勿用结果求埋深。</translation>
    </message>
    <message>
      <source>Shortest wavelength to keep (m)</source>
      <translation>保留的最短波长（m）</translation>
    </message>
    <message>
      <source>Longest wavelength to keep (m)</source>
      <translation>保留的最长波长（m）</translation>
    </message>
    <message>
      <source>Sharpness of the cut</source>
      <translation>截止陡度</translation>
    </message>
    <message>
      <source>Band-passed</source>
      <translation>带通滤波结果</translation>
    </message>
    <message>
      <source>Keeping wavelengths from {short:.4g} m to {long:.4g} m.</source>
      <translation>保留 {short:.4g} m 至 {long:.4g} m 的波长。</translation>
    </message>
    <message>
      <source>Derivative</source>
      <translation>导数</translation>
    </message>
    <message>
      <source>Makes a vertical or horizontal derivative, which sharpens shallow features and separates anomalies that overlap.</source>
      <translation>计算垂向或水平导数，以突出浅部特征并分离叠加异常。</translation>
    </message>
    <message>
      <source>The derivatives are taken in the wavenumber domain. The vertical one is downward, so it is positive over a high, and its order may be a fraction. The horizontal ones include the regional slope. The total horizontal gradient leaves it out, and peaks over steep edges once the grid is reduced to the pole.</source>
      <translation>导数在波数域中计算。垂向导数以向下为正，因此在正异常上为正，阶数可以是分数。水平导数包含区域场的斜率。总水平梯度不含该斜率，网格化极后在陡立边界上方出现峰值。</translation>
    </message>
    <message>
      <source>The input's units per metre, to the power of the order. Directions are true; on a local grid, north is the y axis.</source>
      <translation>输入单位除以米的阶数次方。方向自真北起算；在局部坐标系中，北为 y 轴。</translation>
    </message>
    <message>
      <source>Noise and line stripes grow with the order; level the data first, or continue upward a little. The two or three cells next to an edge or a gap are unreliable.</source>
      <translation>阶数越高，噪声和测线条带越强；请先调平，或略作向上延拓。紧邻边缘或空白区的两三个像元不可靠。</translation>
    </message>
    <message>
      <source>Vertical (downward)</source>
      <translation>垂向（向下）</translation>
    </message>
    <message>
      <source>East</source>
      <translation>东</translation>
    </message>
    <message>
      <source>North</source>
      <translation>北</translation>
    </message>
    <message>
      <source>Toward an azimuth</source>
      <translation>沿指定方位角</translation>
    </message>
    <message>
      <source>Total horizontal gradient</source>
      <translation>总水平梯度</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>方向</translation>
    </message>
    <message>
      <source>Azimuth, if that is the direction (°)</source>
      <translation>方位角，用于沿指定方位角求导（°）</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>阶数</translation>
    </message>
    <message>
      <source>The total horizontal gradient is of order 1. Set the order to 1.</source>
      <translation>总水平梯度是一阶的。请将阶数设为 1。</translation>
    </message>
    <message>
      <source>Directional filter</source>
      <translation>方向滤波</translation>
    </message>
    <message>
      <source>Removes the features of one strike, such as plough marks, line stripes or a dyke swarm, or keeps them alone.</source>
      <translation>去除或只保留某一走向的特征，如犁沟、测线条带或岩墙群。</translation>
    </message>
    <message>
      <source>A smooth fan in the wavenumber domain, which passes a half at the given angle to either side of the strike. What is removed and what is kept add up to the input. With no strike given, it is the one with the most short-wave power.</source>
      <translation>波数域中的平滑扇形滤波，在走向两侧给定角度处通过一半。去除部分与保留部分之和等于输入。未给出走向时，取短波功率最大的走向。</translation>
    </message>
    <message>
      <source>Those of the input. The strike is in degrees from true north; on a local grid, from the y axis.</source>
      <translation>与输入相同。走向以度计，自真北起算；在局部坐标系中自 y 轴起算。</translation>
    </message>
    <message>
      <source>Real features of that strike go too, and strong compact anomalies grow faint tails along it.</source>
      <translation>同一走向的真实特征也会被去除，强的等轴状异常会沿该走向出现微弱的拖尾。</translation>
    </message>
    <message>
      <source>Strike of the features (°; empty: the strongest)</source>
      <translation>特征的走向（°；留空：最强的走向）</translation>
    </message>
    <message>
      <source>Half-width of the fan (°)</source>
      <translation>扇形半宽（°）</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>操作</translation>
    </message>
    <message>
      <source>Remove these features</source>
      <translation>去除这些特征</translation>
    </message>
    <message>
      <source>Keep only these</source>
      <translation>只保留这些特征</translation>
    </message>
    <message>
      <source>Filtered by strike</source>
      <translation>方向滤波结果</translation>
    </message>
    <message>
      <source>The strongest strike is {strike:.1f}°.</source>
      <translation>最强的走向为 {strike:.1f}°。</translation>
    </message>
    <message>
      <source>Radial spectrum and depth</source>
      <translation>径向功率谱与埋深</translation>
    </message>
    <message>
      <source>Plots power against wavenumber, and gives the mean depth of the sources from its slope. It also shows where to set a band-pass filter.</source>
      <translation>绘制功率随波数的变化，并由斜率求场源的平均埋深。也可据此选择带通滤波的界限。</translation>
    </message>
    <message>
      <source>Power is averaged in rings of wavenumber k and fitted with k^p × exp(-2 k × depth), where p is 0, 2, -1 or -3 for the four kinds of source. Without a band of wavelengths, one or two straight stretches are found above the noise floor. The depth range allows for p being wrong by two.</source>
      <translation>功率按波数 k 的环带平均，并用 k^p × exp(-2 k × 埋深) 拟合，四类场源的 p 分别为 0、2、-1 和 -3。未给出波段时，在噪声水平之上自动寻找一至两个直线段。埋深范围考虑了 p 相差 2 的情况。</translation>
    </message>
    <message>
      <source>Many sources of one kind lie at about the same depth, under a level survey. The map is at least ten depths wide.</source>
      <translation>水平测量面之下有许多埋深相近的同类场源。图幅宽度至少为埋深的十倍。</translation>
    </message>
    <message>
      <source>Depths and wavelengths in metres, wavenumbers in radians per metre, and power in the input's units squared times m².</source>
      <translation>埋深和波长以米计，波数以弧度每米计，功率的单位为输入单位的平方乘以 m²。</translation>
    </message>
    <message>
      <source>One mean depth for the whole map, and not a depth to drill on. Wide bodies steepen the plain slope and seem too deep. Wavelengths under twice the line spacing show the gridding and not the ground: leave them out of the band.</source>
      <translation>只给出全图的平均埋深，不能据以布钻。宽大的地质体会使斜率变陡，显得过深。小于两倍线距的波长反映的是网格化而不是地下情况，请勿纳入波段。</translation>
    </message>
    <message>
      <source>Narrow, deep-rooted bodies (the plain slope)</source>
      <translation>窄而延深大的地质体（直接用斜率）</translation>
    </message>
    <message>
      <source>Compact bodies</source>
      <translation>等轴状地质体</translation>
    </message>
    <message>
      <source>Thin dykes</source>
      <translation>薄板状体</translation>
    </message>
    <message>
      <source>Contacts, wide blocks or fractal basement</source>
      <translation>接触带、宽大块体或分形基底</translation>
    </message>
    <message>
      <source>Kind of source</source>
      <translation>场源类型</translation>
    </message>
    <message>
      <source>Shortest wavelength to fit (m; empty: automatic)</source>
      <translation>拟合的最短波长（m；留空：自动）</translation>
    </message>
    <message>
      <source>Longest wavelength to fit (m; empty: automatic)</source>
      <translation>拟合的最长波长（m；留空：自动）</translation>
    </message>
    <message>
      <source>Spectral depths</source>
      <translation>功率谱埋深</translation>
    </message>
    <message>
      <source>No straight stretch stands above the noise, so there is no depth.</source>
      <translation>噪声水平之上没有直线段，因此得不到埋深。</translation>
    </message>
    <message>
      <source>Reduce to the pole</source>
      <translation>化极</translation>
    </message>
    <message>
      <source>Makes the anomaly that the same rocks would give in a vertical field, so that highs sit over their sources.</source>
      <translation>计算同样的岩石在垂直地磁场中产生的异常，使正异常位于场源正上方。</translation>
    </message>
    <message>
      <source>The spectrum is divided by the factors for the field's and the magnetisation's directions. Below 45° of inclination, wavelengths at which noise outweighs the signal are damped, and the gain never exceeds the limit. The level and the regional slope pass through unchanged. The magnetisation is along the field unless its direction is given.</source>
      <translation>将频谱除以地磁场方向因子和磁化方向因子。磁倾角小于 45° 时，噪声强于信号的波长受到压制，增益不超过上限。背景值和区域场的斜率保持不变。未给出磁化方向时，按与地磁场一致处理。</translation>
    </message>
    <message>
      <source>Those of the input. Angles in degrees; declinations are from true north, and grid convergence is allowed for.</source>
      <translation>与输入相同。角度以度计；偏角自真北起算，并已考虑子午线收敛角。</translation>
    </message>
    <message>
      <source>Bodies with another magnetisation direction stay lopsided. Within about 12° of the magnetic equator, features that strike along the magnetic meridian cannot be restored. At low inclinations an anomaly cut by an edge or a gap leaves a streak along the meridian. In these cases compare with the analytic signal.</source>
      <translation>磁化方向不同的地质体，其异常仍不对称。磁倾角在约 12° 以内时，沿磁子午线走向的特征无法恢复。低磁倾角下，被边缘或空白区截断的异常会沿磁子午线留下条带。遇到这些情况请与解析信号对比。</translation>
    </message>
    <message>
      <source>Greatest amplification</source>
      <translation>最大放大倍数</translation>
    </message>
    <message>
      <source>Reduced to the pole</source>
      <translation>化极结果</translation>
    </message>
    <message>
      <source>{name} is reduced to the pole already. Doing it again skews it.</source>
      <translation>{name} 已经化极。再次化极会使异常畸变。</translation>
    </message>
    <message>
      <source>Tilt angle</source>
      <translation>倾斜角（Tilt）</translation>
    </message>
    <message>
      <source>Makes the tilt angle, which shows weak and strong features equally. On a grid reduced to the pole it is positive over magnetic bodies and zero over their edges.</source>
      <translation>计算倾斜角，它能同等地显示强弱特征。在化极网格上，它在磁性体上方为正，在其边界上方为零。</translation>
    </message>
    <message>
      <source>The arctangent of the downward derivative over the total horizontal gradient, with the regional slope left out. Over an upright contact, half the distance between the -45° and 45° contours is the depth.</source>
      <translation>向下的导数与总水平梯度之比的反正切，不含区域场的斜率。在直立接触带上，-45° 与 45° 等值线间距的一半即为埋深。</translation>
    </message>
    <message>
      <source>Degrees, from -90 to 90.</source>
      <translation>度，从 -90 到 90。</translation>
    </message>
    <message>
      <source>Reduce to the pole first. Where there is no anomaly it shows the noise at full strength; continue upward by a cell or two.</source>
      <translation>请先化极。在没有异常的地方，噪声会以满幅显示；可向上延拓一两个像元。</translation>
    </message>
    <message>
      <source>Continue upward</source>
      <translation>向上延拓</translation>
    </message>
    <message>
      <source>Makes the field as it would be measured higher up, which fades shallow sources and noise and keeps the deep ones.</source>
      <translation>计算在更高处应测得的磁场，以削弱浅部场源和噪声，保留深部场源。</translation>
    </message>
    <message>
      <source>Each wave of wavenumber k is multiplied by exp(-k × height). The level and the regional slope are kept. The optional residual is the input less the result, and shows the shallow sources.</source>
      <translation>波数为 k 的分量乘以 exp(-k × 高度)。背景值和区域场的斜率保持不变。可选的剩余异常为输入减去结果，反映浅部场源。</translation>
    </message>
    <message>
      <source>Those of the input; the height is in metres, whatever the CRS.</source>
      <translation>与输入相同；无论何种坐标系，高度均以米计。</translation>
    </message>
    <message>
      <source>Within about one height of an edge or a gap the result depends on data that are missing. Heights above a tenth of the map's width are unreliable. There is no downward continuation.</source>
      <translation>在距边缘或空白区约一个延拓高度的范围内，结果取决于缺失的数据。高度超过图幅宽度的十分之一时不可靠。不提供向下延拓。</translation>
    </message>
    <message>
      <source>Height to go up (m)</source>
      <translation>延拓高度（m）</translation>
    </message>
    <message>
      <source>Continued upward</source>
      <translation>向上延拓结果</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>剩余异常</translation>
    </message>
    <message>
      <source>1 Plan</source>
      <translation>1 测量设计</translation>
    </message>
    <message>
      <source>2 Import and export</source>
      <translation>2 导入与导出</translation>
    </message>
    <message>
      <source>3 Correct</source>
      <translation>3 改正</translation>
    </message>
    <message>
      <source>4 Map</source>
      <translation>4 成图</translation>
    </message>
    <message>
      <source>5 Filter grids</source>
      <translation>5 网格滤波</translation>
    </message>
    <message>
      <source>6 Interpret</source>
      <translation>6 解释</translation>
    </message>
    <message>
      <source>Archaeology</source>
      <translation>考古</translation>
    </message>
    <message>
      <source>Boreholes</source>
      <translation>井中磁测</translation>
    </message>
    <message>
      <source>Collars</source>
      <translation>孔口</translation>
    </message>
    <message>
      <source>Points, or a table with easting and northing. Columns: hole, elevation_m and, if known, total_depth_m.</source>
      <translation>点图层，或含东坐标和北坐标的表格。所需的列：hole、elevation_m，如已知还可有 total_depth_m。</translation>
    </message>
    <message>
      <source>Deviation surveys</source>
      <translation>测斜数据</translation>
    </message>
    <message>
      <source>Columns: hole, depth_m, azimuth_deg, dip_deg. A hole with no survey follows the azimuth and dip of its collar, or else is vertical.</source>
      <translation>所需的列：hole、depth_m、azimuth_deg、dip_deg。没有测斜数据的钻孔沿用孔口的方位角和倾角，否则按直孔处理。</translation>
    </message>
    <message>
      <source>As the headings say, else that of the CRS</source>
      <translation>按列名，否则同坐标系</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>英尺</translation>
    </message>
    <message>
      <source>CRS of collars given as a table (empty: a local grid)</source>
      <translation>表格形式孔口的坐标系（留空：局部坐标系）</translation>
    </message>
    <message>
      <source>Unit of depths and elevations</source>
      <translation>孔深和高程的单位</translation>
    </message>
    <message>
      <source>A unit in a heading, such as depth_ft, always wins.</source>
      <translation>列名中的单位（如 depth_ft）始终优先。</translation>
    </message>
    <message>
      <source>How dips are given</source>
      <translation>倾角约定</translation>
    </message>
    <message>
      <source>Azimuths count from</source>
      <translation>方位角的起算方向</translation>
    </message>
    <message>
      <source>Declination for magnetic azimuths (° from true north; empty: IGRF)</source>
      <translation>磁方位角所用的磁偏角（°，自真北起算；留空：IGRF）</translation>
    </message>
    <message>
      <source>Survey date for IGRF (empty: from the data)</source>
      <translation>计算 IGRF 的测量日期（留空：取自数据）</translation>
    </message>
    <message>
      <source>More log files, such as one LAS file a hole</source>
      <translation>更多测井文件（如每孔一个 LAS 文件）</translation>
    </message>
    <message>
      <source>As the heading says, else SI</source>
      <translation>按列名，否则为 SI</translation>
    </message>
    <message>
      <source>Unit of susceptibility</source>
      <translation>磁化率单位</translation>
    </message>
    <message>
      <source>Susceptibility of magnetic rock (SI; empty: from the log)</source>
      <translation>磁性岩石的磁化率阈值（SI；留空：由测井数据确定）</translation>
    </message>
    <message>
      <source>Magnetic azimuths on a local grid need the declination. Enter it, or set a CRS.</source>
      <translation>局部坐标系中的磁方位角需要磁偏角。请输入磁偏角，或设置坐标系。</translation>
    </message>
    <message>
      <source>Euler deconvolution (grid)</source>
      <translation>欧拉反褶积（网格）</translation>
    </message>
    <message>
      <source>Finds the place and depth of the sources under a grid, one pick for each body. It needs no field direction, and is not misled by remanence.</source>
      <translation>求网格下方场源的位置和埋深，每个地质体给出一个埋深点。不需要地磁场方向，也不受剩磁影响。</translation>
    </message>
    <message>
      <source>Euler's equation, with a sloping background, is solved in windows of many sizes over the highs of the analytic signal. Solutions that fit badly, lie outside their window or do not stand above the noise are rejected, and the rest are clustered. A long body gives one pick with its strike and length. The depth range covers the scatter, and the depth for the index that fits best (best_index).</source>
      <translation>在解析信号的高值处，用多种大小的窗口求解带倾斜背景的欧拉方程。拟合差、落在窗口之外或未高出噪声的解被剔除，其余的解进行聚类。长条状地质体给出一个埋深点及其走向和长度。埋深范围涵盖解的离散程度，以及最佳拟合指数（best_index）所对应的埋深。</translation>
    </message>
    <message>
      <source>Each window holds one simple source of the given index, under a level survey. For a grid of a vertical gradient, add 1 to the index.</source>
      <translation>测量面水平，每个窗口内只有一个符合给定指数的简单场源。对垂直梯度网格，指数应加 1。</translation>
    </message>
    <message>
      <source>Metres below the ground: to the centre of a sphere or cylinder, and to the top of anything else. Strikes are from true north.</source>
      <translation>地面以下的米数：球体和水平圆柱体为中心埋深，其他为顶部埋深。走向自真北起算。</translation>
    </message>
    <message>
      <source>An index that is wrong by 1 changes the depth by a third or more; such picks are flagged wrong_index. Other flags are poor_fit (found in only one window), cut_off (by an edge or gap), overlapped (by a neighbour), undersampled (under 1.5 cells deep) and above_ground. Bodies closer than about two depths may merge. Sources shallower than the line spacing are poorly defined by any grid.</source>
      <translation>指数相差 1 会使埋深改变三分之一以上，这类点标记为 wrong_index。其他标记有 poor_fit（只在一个窗口中得到）、cut_off（被边缘或空白区截断）、overlapped（与相邻异常叠加）、undersampled（埋深不足 1.5 个像元）和 above_ground。相距不足约两倍埋深的地质体可能合并。埋深小于线距的场源在任何网格上都反映不佳。</translation>
    </message>
    <message>
      <source>Euler picks</source>
      <translation>欧拉埋深点</translation>
    </message>
    <message>
      <source>Euler solutions, one for each window</source>
      <translation>欧拉解，每个窗口一个</translation>
    </message>
    <message>
      <source>The grid is a gradient, so the index must be 1 more than the body's.</source>
      <translation>该网格是梯度，因此指数须比地质体本身的指数大 1。</translation>
    </message>
    <message>
      <source>Euler deconvolution (lines)</source>
      <translation>欧拉反褶积（测线）</translation>
    </message>
    <message>
      <source>Finds the place and depth of the sources under each line of readings, with no grid and no field direction.</source>
      <translation>求每条测线下方场源的位置和埋深，不需要网格和地磁场方向。</translation>
    </message>
    <message>
      <source>The vertical derivative is computed from the line itself. Euler's equation, with a sloping background, is solved in windows of many sizes; poor solutions are rejected and the rest clustered. For compact bodies that derivative is only approximate, and a measured correction is made.</source>
      <translation>垂向导数由测线本身算出。用多种大小的窗口求解带倾斜背景的欧拉方程，剔除差的解，其余进行聚类。对等轴状地质体，该导数只是近似值，因此作了经验改正。</translation>
    </message>
    <message>
      <source>Long bodies cross the line at right angles, unless a strike is given. Compact bodies lie under the line. An index above 2.5 is taken as compact unless the shape is chosen.</source>
      <translation>未给出走向时，长条状地质体与测线正交。等轴状地质体位于测线正下方。未选择形态时，指数大于 2.5 即按等轴状处理。</translation>
    </message>
    <message>
      <source>Metres below the ground: to the centre of a sphere or cylinder, and to the top of anything else. The strike is from true north.</source>
      <translation>地面以下的米数：球体和水平圆柱体为中心埋深，其他为顶部埋深。走向自真北起算。</translation>
    </message>
    <message>
      <source>A line needs 12 readings. An oblique body with no strike given, or a compact one off the line, seems too deep. A body gives a pick on every line that senses it. Picks are flagged wrong_index, poor_fit, cut_off, overlapped, undersampled or above_ground. With a measured gradient, use Depth from the vertical gradient.</source>
      <translation>每条测线至少需要 12 个读数。未给出走向的斜交地质体或偏离测线的等轴状地质体会显得过深。一个地质体在每条有反映的测线上都会给出埋深点。标记有 wrong_index、poor_fit、cut_off、overlapped、undersampled 和 above_ground。若有实测梯度，请使用“由垂直梯度求埋深”。</translation>
    </message>
    <message>
      <source>From the index</source>
      <translation>由指数确定</translation>
    </message>
    <message>
      <source>Long: contact, dyke, cylinder</source>
      <translation>长条状：接触带、岩墙、水平圆柱体</translation>
    </message>
    <message>
      <source>Compact: pipe, sphere</source>
      <translation>等轴状：直立柱体、球体</translation>
    </message>
    <message>
      <source>Shape of the bodies in plan</source>
      <translation>地质体的平面形态</translation>
    </message>
    <message>
      <source>Strike (°; empty: across the line)</source>
      <translation>走向（°；留空：与测线正交）</translation>
    </message>
    <message>
      <source>This index is taken for a horizontal cylinder. For a vertical pipe choose the compact shape, or the depths are about 30 % too great.</source>
      <translation>该指数按水平圆柱体处理。若为直立柱体，请选择等轴状，否则埋深会偏大约 30 %。</translation>
    </message>
    <message>
      <source>Fit a body</source>
      <translation>拟合磁性体</translation>
    </message>
    <message>
      <source>Fits the position, depth, width, dip and susceptibility of a simple body to each anomaly on the lines, with uncertainties, and can rank all bodies by misfit.</source>
      <translation>对测线上的每个异常拟合简单磁性体的位置、埋深、宽度、倾角和磁化率，给出不确定度，并可按拟合差对各种模型排序。</translation>
    </message>
    <message>
      <source>The characteristic estimators (slope_ratio, inflection_ratio, steepness) give one of several starts for a least-squares fit of the body and a regional. The fields named error are standard errors. What the readings cannot fix is left empty and listed in 'unresolved': the size of a sphere or thin dyke apart from its susceptibility (their product is 'strength'), and the dip when the remanence is unknown. The ranking charges each body for its unknowns, so the simplest that fits comes first.</source>
      <translation>以特征参数（slope_ratio、inflection_ratio、steepness）给出多个初值之一，对磁性体和区域场作最小二乘拟合。名称含 error 的字段为标准误差。读数无法确定的量留空，并列在“unresolved”中：球体或薄板状体的尺寸与磁化率无法分开（二者之积为“strength”）；剩磁未知时倾角无法确定。排序时按未知量个数加以惩罚，因此能够拟合的最简单模型排在最前。</translation>
    </message>
    <message>
      <source>The rock is magnetised by the main field alone, unless you say otherwise; the dip depends on this, but the depth of a long body does not. A body with no dip is given another direction if that plainly fails, and 'magnetisation' says so. Dykes, pipes, prisms and contacts are bottomless.</source>
      <translation>除非另行指定，岩石仅受地磁场感应磁化；倾角依赖这一假设，而二度体的埋深不受其影响。对没有倾角的模型，若该假设明显不成立，则改用其他磁化方向，并记录在“magnetisation”中。板状体、直立柱体、棱柱体和接触带均为无限延深。</translation>
    </message>
    <message>
      <source>Susceptibility is in SI. width_m is a thick dyke's full horizontal width. dip_deg is from 0 to 90, towards dip_azimuth_deg; a contact's magnetic side lies towards rock_azimuth_deg.</source>
      <translation>磁化率采用 SI 单位。width_m 是厚板状体的水平全宽。dip_deg 为 0 到 90，倾向为 dip_azimuth_deg；接触带的强磁性一侧位于 rock_azimuth_deg 方向。</translation>
    </message>
    <message>
      <source>A good fit does not prove the body. Above about 0.1 SI demagnetisation turns the magnetisation; for a thin dyke this is allowed for only if you give its susceptibility, and otherwise the dip is wrong. A fit takes up to a tenth of a second, and a ranking about a second.</source>
      <translation>拟合良好并不能证明模型正确。磁化率高于约 0.1 SI 时，退磁作用会使磁化方向偏转；对薄板状体，只有给定磁化率才能计入退磁，否则倾角有误。每次拟合最多约需 0.1 秒，每次排序约需 1 秒。</translation>
    </message>
    <message>
      <source>Body</source>
      <translation>形体</translation>
    </message>
    <message>
      <source>The rock may carry an unknown remanence</source>
      <translation>岩石可能带有未知的剩磁</translation>
    </message>
    <message>
      <source>Known susceptibility, to size a sphere, pipe or thin body (SI)</source>
      <translation>已知磁化率，用于确定球体、柱体或薄板的尺寸（SI）</translation>
    </message>
    <message>
      <source>Known remanence, as a multiple of the induced part</source>
      <translation>已知剩磁，以感应磁化强度的倍数表示</translation>
    </message>
    <message>
      <source>Allow for demagnetisation</source>
      <translation>计入退磁作用</translation>
    </message>
    <message>
      <source>Fitted bodies</source>
      <translation>拟合的磁性体</translation>
    </message>
    <message>
      <source>Fitted curves</source>
      <translation>拟合曲线</translation>
    </message>
    <message>
      <source>All bodies, ranked by misfit</source>
      <translation>按拟合差排序的全部形体</translation>
    </message>
    <message>
      <source>The remanence is both given and marked as unknown. Clear one of the two.</source>
      <translation>既给定了剩磁，又将其设为未知。请清除其中一项。</translation>
    </message>
    <message>
      <source>The rock is taken to have no remanence. Dips and susceptibilities rest on this.</source>
      <translation>按岩石无剩磁处理。倾角和磁化率均依赖这一假设。</translation>
    </message>
    <message>
      <source>Model a body's anomaly</source>
      <translation>磁性体异常正演</translation>
    </message>
    <message>
      <source>Computes the anomaly of a simple body at the points of a layer, on the ground or down a hole, or on the cells of a raster.</source>
      <translation>计算简单磁性体在图层各点（地面或井中）或栅格各像元上的异常。</translation>
    </message>
    <message>
      <source>Exact fields of uniformly magnetised bodies, with remanence and demagnetisation. Points keep their fields and gain model_nt, which the chosen instrument would read, and the anomaly's north, east and down components. If they have values, residual_nt is the value less the model. A raster only lends its cells.

Each body takes the sizes it has: a radius (sphere, pipe, cylinder), a thickness (thin dyke, plate) or a width (thick dyke, plate, prism). Dykes, plates, prisms and polygons take a length along the strike; pipes, dykes, prisms and contacts a depth extent.</source>
      <translation>均匀磁化体磁场的精确解，计入剩磁和退磁。各点保留原有字段，并增加 model_nt（所选仪器应测得的值）以及异常的北向、东向和垂直分量。若点上已有数值，residual_nt 为该值减去模型值。栅格仅提供像元位置。

每种模型只使用自身具有的尺寸：半径（球体、直立柱体、水平圆柱体）、厚度（薄板状体、水平薄板）或宽度（厚板状体、水平薄板、棱柱体）。板状体、水平薄板、棱柱体和多边形可给定走向长度；直立柱体、板状体、棱柱体和接触带可给定延深。</translation>
    </message>
    <message>
      <source>Level ground. The body dips to the right of its strike, and a dip over 90° is to the left. A contact's magnetic rock lies to the right. Susceptibility and remanence are contrasts with the surroundings. Points are at the sensor's height; if the ground's elevation is given they are at their own elevation_m, or z.</source>
      <translation>地面水平。磁性体向走向的右侧倾斜，倾角大于 90° 则倾向左侧。接触带的磁性岩石位于右侧。磁化率和剩磁均为与围岩之差。各点位于探头高度；若给定地面高程，则位于各自的 elevation_m 或 z。</translation>
    </message>
    <message>
      <source>Metres, nT (nT/m for gradients), SI susceptibility, A/m. The depth is to the centre of a sphere or cylinder, and to the top of anything else. Azimuths are from true north.</source>
      <translation>米、nT（梯度为 nT/m）、SI 磁化率、A/m。球体和水平圆柱体的埋深算至中心，其余算至顶部。方位角自真北起算。</translation>
    </message>
    <message>
      <source>Demagnetisation is exact for spheres, cylinders and endless sheets; other bodies take that of the nearest ellipsoid. Pipes, thin dykes and plates hold from about three thicknesses away. A bottomless contact's anomaly has no natural zero.</source>
      <translation>退磁对球体、圆柱体和无限薄板是精确的；其他形体采用最接近的椭球体。直立柱体、薄板状体和水平薄板的公式在约三倍厚度以外成立。无限延深接触带的异常没有自然零值。</translation>
    </message>
    <message>
      <source>Position of the body (empty: the middle of the data)</source>
      <translation>磁性体位置（留空：数据中心）</translation>
    </message>
    <message>
      <source>Elevation of the ground, for points down a hole or in the air (m)</source>
      <translation>地面高程，用于井中或空中的点（m）</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>点</translation>
    </message>
    <message>
      <source>Raster whose cells to use</source>
      <translation>提供像元的栅格</translation>
    </message>
    <message>
      <source>Depth below the ground (m)</source>
      <translation>地面以下埋深（m）</translation>
    </message>
    <message>
      <source>Radius (m; empty: a quarter of the depth)</source>
      <translation>半径（m；留空：埋深的四分之一）</translation>
    </message>
    <message>
      <source>Thickness (m; empty: a tenth of the depth)</source>
      <translation>厚度（m；留空：埋深的十分之一）</translation>
    </message>
    <message>
      <source>Width (m; empty: twice the depth)</source>
      <translation>宽度（m；留空：埋深的两倍）</translation>
    </message>
    <message>
      <source>Strike (° from true north)</source>
      <translation>走向（°，自真北起算）</translation>
    </message>
    <message>
      <source>Dip (°, down to the right of the strike)</source>
      <translation>倾角（°，向走向右侧下倾）</translation>
    </message>
    <message>
      <source>Length along the strike (m; empty: endless)</source>
      <translation>走向长度（m；留空：无限长）</translation>
    </message>
    <message>
      <source>Depth extent (m; empty: bottomless)</source>
      <translation>延深（m；留空：无限延深）</translation>
    </message>
    <message>
      <source>Polygon's corners (m across and down: -20 0; 20 0; 0 50)</source>
      <translation>多边形角点（横向和向下的米数：-20 0; 20 0; 0 50）</translation>
    </message>
    <message>
      <source>Modelled points</source>
      <translation>正演点</translation>
    </message>
    <message>
      <source>Modelled grid</source>
      <translation>正演网格</translation>
    </message>
    <message>
      <source>Depth from the vertical gradient</source>
      <translation>由垂直梯度求埋深</translation>
    </message>
    <message>
      <source>Finds depths on lines where the vertical gradient, or the field at two heights, was measured. It needs no field direction, strike or base level.</source>
      <translation>在测有垂直梯度或两个高度磁场的测线上求埋深。不需要地磁场方向、走向和背景值。</translation>
    </message>
    <message>
      <source>Over a peak, depth = n × field / gradient; from two heights s apart it is s / ((lower / upper)^(1/n) - 1), with n the structural index. The same law is fitted to the whole anomaly, with a regional. The plain rule at the highest reading is kept as a check in peak_nt, gradient_nt_m and peak_depth_m. The gradient's sign, and which of two fields is the lower, are found from the data.</source>
      <translation>在峰值处，埋深 = n × 磁场 / 梯度；两个高度相距 s 时，埋深为 s / ((下 / 上)^(1/n) - 1)，其中 n 为构造指数。同一规律连同区域场一起拟合到整个异常上。最大读数处按简单公式得到的结果保存在 peak_nt、gradient_nt_m 和 peak_depth_m 中供核对。梯度的符号以及哪个字段属于下探头，均由数据判断。</translation>
    </message>
    <message>
      <source>One simple source lies under the line. The gradient is the difference between the sensors divided by their separation. The sensor height is that of the lower one.</source>
      <translation>测线正下方有一个简单场源。梯度是两探头之差除以其间距。探头高度指下探头的高度。</translation>
    </message>
    <message>
      <source>nT and nT/m; depths in metres below the ground.</source>
      <translation>nT 和 nT/m；埋深为地面以下的米数。</translation>
    </message>
    <message>
      <source>Give the separation: without it the gradient is taken as a true derivative, and depths come out too great by one to two separations. A compact body off the line seems too deep. Contacts give weak gradients and poor depths. Picks are flagged wrong_index, cut_off, undersampled, overlapped or above_ground.</source>
      <translation>请给出探头间距，否则梯度被当作真导数，埋深会偏大一至两倍间距。偏离测线的等轴状地质体会显得过深。接触带的梯度弱，埋深精度差。标记有 wrong_index、cut_off、undersampled、overlapped 和 above_ground。</translation>
    </message>
    <message>
      <source>Gradient depths</source>
      <translation>梯度法埋深</translation>
    </message>
    <message>
      <source>No sensor separation was given, so the gradient is taken as a true derivative. Depths may then be too great by one to two separations.</source>
      <translation>未给出探头间距，梯度被当作真导数。埋深可能因此偏大一至两倍间距。</translation>
    </message>
    <message>
      <source>Gradient vectors along lines</source>
      <translation>沿测线的梯度矢量</translation>
    </message>
    <message>
      <source>Draws the gradient in the vertical plane of each line as arrows, which close in on the source of a high and spread from that of a low.</source>
      <translation>用箭头画出每条测线铅垂面内的梯度。箭头向正异常的场源汇聚，从负异常的场源发散。</translation>
    </message>
    <message>
      <source>The gradient along the line comes from the readings. The vertical gradient is the measured one, if the layer has it, and is otherwise computed. Both are continued upward just enough to clear the noise. On the map the section is laid flat, with down to the right of the line; the report shows the strongest lines upright.</source>
      <translation>沿测线的梯度由读数求得。图层有实测垂直梯度时直接使用，否则通过计算得到。两者都向上延拓到刚好压住噪声。在地图上剖面被放平，向下画在测线右侧；报告中以直立剖面显示最强的几条测线。</translation>
    </message>
    <message>
      <source>A computed vertical gradient holds for long bodies that cross the line at right angles. The regional slope is left out.</source>
      <translation>计算得到的垂直梯度适用于与测线正交的长条状地质体。不含区域场的斜率。</translation>
    </message>
    <message>
      <source>nT/m. angle_deg is measured down from the direction of the line. All arrows share one scale.</source>
      <translation>nT/m。angle_deg 自测线方向向下起算。所有箭头使用同一比例。</translation>
    </message>
    <message>
      <source>The arrows locate a source, but meet above it, and lean to one side in an inclined field. For the depth itself use Depth from the vertical gradient, or Euler deconvolution.</source>
      <translation>箭头能指示场源位置，但交会于场源上方，且在斜磁化时偏向一侧。求埋深请使用“由垂直梯度求埋深”或欧拉反褶积。</translation>
    </message>
    <message>
      <source>Continue upward first (m; empty: from the noise)</source>
      <translation>先向上延拓（m；留空：按噪声确定）</translation>
    </message>
    <message>
      <source>Length of the longest arrow (m; empty: automatic)</source>
      <translation>最长箭头的长度（m；留空：自动）</translation>
    </message>
    <message>
      <source>The layer has no vertical gradient, so it is computed from the field.</source>
      <translation>图层没有垂直梯度，因此由磁场计算。</translation>
    </message>
    <message>
      <source>Depth from half-width</source>
      <translation>半宽法求埋深</translation>
    </message>
    <message>
      <source>Picks the depth of each anomaly on the lines from its width at half its height, at any magnetic latitude.</source>
      <translation>根据半极值处的宽度求测线上每个异常的埋深，适用于任何磁纬度。</translation>
    </message>
    <message>
      <source>half_width_m is half the width, along the line, of the anomaly's main high or low at half its height. Depth below the sensor is that times the factor, times the sine of the angle to the strike. The factor, and the distance from the peak to the source, come from the body's own curve for this field, line and instrument. Remanence and dip are read from how lopsided the anomaly is.</source>
      <translation>half_width_m 是异常的主极大或主极小在半极值处沿测线宽度的一半。探头以下的深度等于该值乘以系数，再乘以测线与走向夹角的正弦。系数以及峰值到场源的距离，取自该模型在当前地磁场、测线方向和仪器下的理论曲线。剩磁和倾角的影响由异常的不对称程度得出。</translation>
    </message>
    <message>
      <source>The choice of body matters most: a sphere comes out twice as deep as a dyke. When another body fits plainly better, the pick is flagged, better_model names it, and the range takes in its depth. A body wider than it is deep comes out too deep: use the slope methods or a fit. A line needs two readings to a depth, and should run on for two depths past the source.</source>
      <translation>模型的选择影响最大：按球体算得的埋深是按板状体的两倍。若另一种模型拟合得明显更好，该点会被标记，better_model 给出其名称，深度范围也包含其埋深。宽度大于埋深的磁性体会算得过深，请改用斜率法或拟合。每一倍埋深的距离内至少需要两个读数，测线应越过场源两倍埋深以上。</translation>
    </message>
    <message>
      <source>Half-width depths</source>
      <translation>半宽法埋深</translation>
    </message>
    <message>
      <source>Distance between a gradiometer's sensors (m; 0: a true gradient)</source>
      <translation>梯度仪两探头的间距（m；0：真梯度）</translation>
    </message>
    <message>
      <source>Height of the (lower) sensor above the ground (m)</source>
      <translation>（下）探头离地高度（m）</translation>
    </message>
    <message>
      <source>What the values are</source>
      <translation>数值的类型</translation>
    </message>
    <message>
      <source>By their name or unit the values are gradients, and are treated as such.</source>
      <translation>从名称或单位看，这些数值是梯度，已按梯度处理。</translation>
    </message>
    <message>
      <source>Declination of the remanence (° from true north)</source>
      <translation>剩磁偏角（°，自真北起算）</translation>
    </message>
    <message>
      <source>Inclination of the remanence (°)</source>
      <translation>剩磁倾角（°）</translation>
    </message>
    <message>
      <source>A remanence needs a strength, an inclination and a declination. Give all three.</source>
      <translation>剩磁需要强度、倾角和偏角，请三项都给出。</translation>
    </message>
    <message>
      <source>Readings, or lines drawn over a grid</source>
      <translation>读数，或在网格上绘制的剖面线</translation>
    </message>
    <message>
      <source>Strike (° from true north; empty: from the data)</source>
      <translation>走向（°，自真北起算；留空：由数据确定）</translation>
    </message>
    <message>
      <source>Grid to sample along the drawn lines</source>
      <translation>沿所绘剖面线取样的网格</translation>
    </message>
    <message>
      <source>Windows (empty: find the anomalies)</source>
      <translation>窗口（留空：自动寻找异常）</translation>
    </message>
    <message>
      <source>Each polygon gives one pick on each line that it covers.</source>
      <translation>每个多边形在其覆盖的每条测线上给出一个埋深点。</translation>
    </message>
    <message>
      <source>Smallest anomaly to pick (trough to peak)</source>
      <translation>参与计算的最小异常（峰谷差）</translation>
    </message>
    <message>
      <source>One pick for a compact body seen on several lines</source>
      <translation>多条测线上出现的同一三度体只给一个埋深点</translation>
    </message>
    <message>
      <source>Use the textbook factor, which holds only in a vertical field</source>
      <translation>使用教科书系数（仅适用于垂直磁化）</translation>
    </message>
    <message>
      <source>Anomalies are found on each line at all widths, or taken from the windows you draw. The local regional and the neighbouring anomalies are removed. With lines as the input, a grid is sampled along them.</source>
      <translation>在每条测线上自动寻找各种宽度的异常，或从您绘制的窗口中取得异常。局部区域场和相邻异常会被去除。输入为线时，沿这些线对网格取样。</translation>
    </message>
    <message>
      <source>Level ground and straight lines. Unless STRIKE is given, the strike of a long body is traced where three neighbouring lines cross it, and is otherwise taken as square to the line; strike_from says which. A compact body is placed between the lines where several show it, and is otherwise taken to lie under its line. Where either guess is wrong, the true depth is less. Flagged readings are skipped.</source>
      <translation>地面水平，测线为直线。未给定 STRIKE 时，若有三条相邻测线穿过二度体，则追索其走向，否则按垂直于测线处理；strike_from 记录所用方式。三度体若在多条测线上有显示，则定位于测线之间，否则按位于测线正下方处理。这两种假设不成立时，真实埋深都更小。带标记的读数不参与计算。</translation>
    </message>
    <message>
      <source>Metres and nT (nT/m for gradients). Depths are below the ground: to the centre of a sphere or cylinder, and to the top of anything else. Azimuths are from true north.</source>
      <translation>米和 nT（梯度为 nT/m）。埋深自地面起算：球体和水平圆柱体算至中心，其余算至顶部。方位角自真北起算。</translation>
    </message>
    <message>
      <source>Lines: {count:,}. The sensor is taken to be {height:g} m above the ground.</source>
      <translation>测线 {count:,} 条。探头离地高度按 {height:g} m 计。</translation>
    </message>
    <message>
      <source>No window of {name} covers a line. Check its place and its CRS.</source>
      <translation>{name} 中没有任何窗口覆盖测线。请检查其位置和坐标系。</translation>
    </message>
    <message>
      <source>The input holds no points. With drawn lines, also choose a grid to sample (GRID).</source>
      <translation>输入中没有点。使用绘制的剖面线时，还需选择要取样的网格（GRID）。</translation>
    </message>
    <message>
      <source>A grid is sampled along lines. Choose a line layer, or leave the grid empty.</source>
      <translation>网格须沿线取样。请选择线图层，或将网格留空。</translation>
    </message>
    <message>
      <source>No line of {name} crosses the grid. Check its place and its CRS.</source>
      <translation>{name} 中没有任何线穿过网格。请检查其位置和坐标系。</translation>
    </message>
    <message>
      <source>Pick targets (dig list)</source>
      <translation>拾取目标体（开挖清单）</translation>
    </message>
    <message>
      <source>Finds buried iron objects on a grid, and lists the place, depth, moment and likely mass of each.</source>
      <translation>在网格上寻找埋藏的铁质物体，列出各自的位置、埋深、磁矩和可能的质量。</translation>
    </message>
    <message>
      <source>A dipole of any direction and a background plane are fitted at each peak of the analytic signal, together with any close neighbours. Its anomaly is taken off and the rest is searched again. The mass range takes iron to carry 0.1 to 1 A m² a kilogram. A large angle_to_field_deg shows permanent magnetisation. The residual grid shows what the targets do not explain.</source>
      <translation>在解析信号的每个峰值处，连同邻近目标体一起拟合任意方向的磁偶极子和背景平面。减去其异常后再搜索剩余部分。质量范围按每千克铁具有 0.1 至 1 A m² 磁矩估算。angle_to_field_deg 较大表明有永久磁化。剩余异常网格显示目标体未能解释的部分。</translation>
    </message>
    <message>
      <source>Objects are smaller than their distance from the sensor, and the lines were no further apart than that distance. The ground is level.</source>
      <translation>物体尺寸小于其到探头的距离，线距也不大于该距离。地面水平。</translation>
    </message>
    <message>
      <source>Depths to the centre, in metres below the ground; moments in A m²; masses in kg. Amplitudes are from trough to peak, in the grid's units.</source>
      <translation>埋深为地面以下至中心的米数；磁矩以 A m² 计；质量以 kg 计。幅值为峰谷差，单位与网格相同。</translation>
    </message>
    <message>
      <source>The list cannot show that ground is clear: small, deep or non-ferrous objects, and those beside strong anomalies, are missed. Masses are good to a factor of several. Pipes, fences and magnetic rock give rows of false targets, mostly flagged poor_fit. Other flags are overlapped, cut_off, undersampled and above_ground.</source>
      <translation>清单不能证明场地已无埋藏物：小的、深的、非铁磁性的以及紧邻强异常的物体会被漏掉。质量可能相差数倍。管道、围栏和磁性岩石会产生成排的假目标体，多数标记为 poor_fit。其他标记有 overlapped、cut_off、undersampled 和 above_ground。</translation>
    </message>
    <message>
      <source>Least amplitude (empty: from the noise)</source>
      <translation>最小幅值（留空：按噪声确定）</translation>
    </message>
    <message>
      <source>Greatest depth (m; empty: automatic)</source>
      <translation>最大埋深（m；留空：自动）</translation>
    </message>
    <message>
      <source>Gradiometer values are differences in nT, not nT/m</source>
      <translation>梯度仪数值是以 nT 计的差值，而非 nT/m</translation>
    </message>
    <message>
      <source>Reduction to the pole distorts objects with remanence. Use the plain grid.</source>
      <translation>化极会使有剩磁的物体的异常畸变。请使用未化极的网格。</translation>
    </message>
    <message>
      <source>Depth from slope</source>
      <translation>斜率法求埋深</translation>
    </message>
    <message>
      <source>Picks the depth to the top of dykes and contacts from the length of their anomalies' flanks, at any magnetic latitude.</source>
      <translation>根据异常两翼的长度求板状体和接触带的顶面埋深，适用于任何磁纬度。</translation>
    </message>
    <message>
      <source>Each anomaly is first made symmetric; phase_deg is the correction. Half-slope measures between the points where a flank has half its steepest slope; straight slope, the stretch that keeps 80 % of it; tangent, between the points where the steepest tangent meets the levels of the extremes. length_m is the mean of the flanks. Depth below the sensor is that times the factor, times the sine of the angle to the strike. The factor is that of a dyke as wide as this one. The textbook factors are 1/1.6, 1 and 1/2.</source>
      <translation>先将每个异常校正为对称形态，phase_deg 为相位改正量。半斜率法量取一翼上斜率为最大斜率一半的两点间距；直线斜率法量取斜率不低于最大值 80 % 的一段；切线法量取拐点切线与两极值水平线交点的间距。length_m 为两翼的平均值。探头以下的深度等于该值乘以系数，再乘以测线与走向夹角的正弦。系数取自同等宽度的板状体。教科书系数分别为 1/1.6、1 和 1/2。</translation>
    </message>
    <message>
      <source>For long bodies that reach far down. Over a compact body the depth is much too small; the pick is then flagged, and better_model names the body. A dyke gives one pick, over its middle. Two that are closer than their width merge. Slopes suffer more from noise than half-widths do.</source>
      <translation>适用于延深很大的二度体。用于三度体时埋深明显偏小，此时该点会被标记，better_model 给出模型名称。一个板状体在其中心上方给出一个埋深点；间距小于自身宽度的两个板状体会合并为一个。斜率比半宽更易受噪声影响。</translation>
    </message>
    <message>
      <source>Slope depths</source>
      <translation>斜率法埋深</translation>
    </message>
    <message>
      <source>Trace contacts and dykes</source>
      <translation>追踪接触带和岩墙</translation>
    </message>
    <message>
      <source>Draws the contacts and dyke axes under a grid as lines with strike and tilt depth, ready to edit into a geological map.</source>
      <translation>把网格下方的接触带和岩墙轴线画成带有走向和倾斜角法埋深的线，可直接编辑成地质图。</translation>
    </message>
    <message>
      <source>The lines follow the crests of the analytic signal, which lie over long bodies at any inclination, so the grid need not be reduced to the pole. The depth is the distance from the crest at which the tilt angle has turned by 45° for a contact, or 90° for a dyke. The kind comes from how fast the signal falls off, and from the tilt that the crest would have at the pole. A contact has its more magnetic side on its right, where the ticks are.</source>
      <translation>线沿解析信号的脊线追踪。在任何磁倾角下脊线都位于长条状地质体上方，因此网格无须化极。埋深是从脊线到倾斜角转过 45°（接触带）或 90°（岩墙）处的距离。类型由信号衰减的快慢以及脊线化极后应有的倾斜角判定。接触带磁性较强的一侧在其右侧，即画有短齿的一侧。</translation>
    </message>
    <message>
      <source>Bodies are steep, several depths long, and reach far below their tops. The survey is level.</source>
      <translation>地质体产状陡，长度为埋深的数倍，且向下延深很大。测量面水平。</translation>
    </message>
    <message>
      <source>Depths to the top, in metres below the ground. Strikes in degrees from true north.</source>
      <translation>埋深为地面以下至顶部的米数。走向以度计，自真北起算。</translation>
    </message>
    <message>
      <source>Tilt depths are rough, and too shallow over thin slabs and close neighbours. A dyke wider than about two depths is drawn as two contacts. Lines break at crossings and gaps. Near the equator, bodies that strike along the magnetic meridian leave no trace. Line stripes are traced too, so level first. Flags are weak, uncertain_kind, undersampled and above_ground.</source>
      <translation>倾斜角法埋深较粗略，在薄的水平板和相邻很近的地质体上偏浅。宽度超过约两倍埋深的岩墙被画成两条接触带。线在交叉处和空白区中断。在磁赤道附近，沿磁子午线走向的地质体没有反映。测线条带也会被追踪，请先调平。标记有 weak、uncertain_kind、undersampled 和 above_ground。</translation>
    </message>
    <message>
      <source>Shortest line (m; empty: three times its depth)</source>
      <translation>最短线长（m；留空：埋深的三倍）</translation>
    </message>
    <message>
      <source>Weakest line (% of the strong ones)</source>
      <translation>最弱的线（占强线的百分比）</translation>
    </message>
    <message>
      <source>Contacts and dykes</source>
      <translation>接触带和岩墙</translation>
    </message>
    <message>
      <source>The grid has been reduced to the pole, so the field is taken as vertical.</source>
      <translation>网格已经化极，因此地磁场按垂直处理。</translation>
    </message>
    <message>
      <source>No long feature stands above the noise, so no line was drawn.</source>
      <translation>没有高出噪声的长条状特征，因此未画出任何线。</translation>
    </message>
    <message>
      <source>Choose points or a raster to draw the anomaly on.</source>
      <translation>请选择用于计算异常的点或栅格。</translation>
    </message>
    <message>
      <source>{name} has no points with a position.</source>
      <translation>{name} 中没有带位置的点。</translation>
    </message>
    <message>
      <source>The points are taken to be on the ground. For a hole, set GROUND_ELEVATION.</source>
      <translation>各点按位于地面处理。若为井中测点，请设置 GROUND_ELEVATION。</translation>
    </message>
    <message>
      <source>{name} has no elevation_m and no z. Leave GROUND_ELEVATION empty.</source>
      <translation>{name} 既没有 elevation_m 也没有 z。请将 GROUND_ELEVATION 留空。</translation>
    </message>
    <message>
      <source>The body is put under the middle, at {x:.8g}, {y:.8g}.</source>
      <translation>磁性体置于数据中心下方，位置为 {x:.8g}, {y:.8g}。</translation>
    </message>
    <message>
      <source>{key} must be a number.</source>
      <translation>{key} 必须是数字。</translation>
    </message>
    <message>
      <source>{key} must be a date such as 2025-04-17.</source>
      <translation>{key} 必须是日期，例如 2025-04-17。</translation>
    </message>
    <message>
      <source>'{field}' holds text that is no number, such as '{text}'. Readings left without a value by this: {count:,}.</source>
      <translation>“{field}”中含有不是数字的文本，如“{text}”。因此而没有数值的读数：{count:,} 个。</translation>
    </message>
    <message>
      <source>The values of {name} are taken from the field '{field}'.</source>
      <translation>{name} 的数值取自字段“{field}”。</translation>
    </message>
    <message>
      <source>{name} has no field '{field}'. Choose the field that holds the magnetic values ({key}); its fields are: {fields}.</source>
      <translation>{name} 没有字段“{field}”。请选择存放磁场值的字段（{key}）；现有字段：{fields}。</translation>
    </message>
    <message>
      <source>Field with the line labels (empty: 'line', else from the track)</source>
      <translation>线号字段（留空：“line”，否则由轨迹确定）</translation>
    </message>
    <message>
      <source>Tie lines (empty: told by direction)</source>
      <translation>切割线（留空：按方向判别）</translation>
    </message>
    <message>
      <source>Labels with commas between them. * stands for any text, as in T* or 9*.</source>
      <translation>线号之间用英文逗号分隔。* 代表任意文本，如 T* 或 9*。</translation>
    </message>
    <message>
      <source>Readings this close are one station (m)</source>
      <translation>视为同一测点的距离（m）</translation>
    </message>
    <message>
      <source>If empty, they need the same coordinates, or one label and nearly the same place.</source>
      <translation>留空时，须坐标相同，或点号相同且位置相近。</translation>
    </message>
    <message>
      <source>Place, for IGRF (or give the field below)</source>
      <translation>地点，用于 IGRF（或在下方给出地磁场）</translation>
    </message>
    <message>
      <source>No declination is given, so azimuths count from magnetic north.</source>
      <translation>未给出磁偏角，方位角从磁北起算。</translation>
    </message>
    <message>
      <source>Pick the place on the map, or give the field's inclination and intensity.</source>
      <translation>请在地图上点取地点，或给出地磁场的磁倾角和强度。</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>默认值</translation>
    </message>
    <message>
      <source>The manual's page on this subject</source>
      <translation>手册中的相关页面（英文）</translation>
    </message>
    <message>
      <source>temporary output</source>
      <translation>临时输出</translation>
    </message>
    <message>
      <source>not made</source>
      <translation>不生成</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>留空</translation>
    </message>
    <message>
      <source>required</source>
      <translation>必填</translation>
    </message>
    <message>
      <source>Contour interval (empty: from the data)</source>
      <translation>等值线间距（留空：由数据确定）</translation>
    </message>
    <message>
      <source>Contour a grid</source>
      <translation>绘制等值线</translation>
    </message>
    <message>
      <source>Draws smooth contour lines, and filled bands if you ask for them.</source>
      <translation>绘制光滑的等值线，并可按需生成填色带。</translation>
    </message>
    <message>
      <source>Lines are traced at multiples of a round interval, on a grid refined by a cubic spline, and stop at empty cells. Every fifth level is an index contour (is_index), heavier and labelled. A closed line round lower values (is_low) is hachured inwards. spacing_m is the mean distance to the next level; the style uses it to hide lines that would merge at the current scale.</source>
      <translation>在经三次样条加密的网格上，按整齐间距的整数倍追踪等值线，遇空像元即止。每五条为一条计曲线（is_index），加粗并注记。包围较低值的封闭曲线（is_low）向内绘示坡线。spacing_m 是到相邻等值线的平均距离；样式据此隐藏在当前比例尺下会挤在一起的线。</translation>
    </message>
    <message>
      <source>The raster's no-data value is set. Its first band is used.</source>
      <translation>栅格已设置无数据值。使用其第一个波段。</translation>
    </message>
    <message>
      <source>The interval and the levels are in the raster's unit, usually nT.</source>
      <translation>间距和等值线值的单位与栅格相同，通常为 nT。</translation>
    </message>
    <message>
      <source>At most 5,000 levels. A low that the edge of the data cuts is not closed, and gets no hachures. Where lines are far apart, stacked profiles are more honest.</source>
      <translation>最多 5,000 级。被数据边缘切断的低值区不封闭，不绘示坡线。线距很大时，剖面平面图更为可靠。</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>等值线</translation>
    </message>
    <message>
      <source>Filled bands</source>
      <translation>填色带</translation>
    </message>
    <message>
      <source>The grid crosses no level. Use a smaller interval.</source>
      <translation>网格未穿过任何等值线值。请使用更小的间距。</translation>
    </message>
    <message>
      <source>Cell size (m; empty: from the line spacing)</source>
      <translation>像元大小（m；留空：由线距确定）</translation>
    </message>
    <message>
      <source>Grid readings</source>
      <translation>读数网格化</translation>
    </message>
    <message>
      <source>Makes a raster from readings. Flagged readings are skipped.</source>
      <translation>由读数生成栅格。已标记的读数将被跳过。</translation>
    </message>
    <message>
      <source>Readings are averaged within each cell, keeping their true positions. Minimum curvature then finds the smoothest surface through those means, as a thin plate would bend. Tension, from 0 to 1, stops it overshooting beside sharp anomalies; 0.25 is usual where that is a problem. Linear interpolation joins the means by flat triangles and never overshoots.

The cell size is a quarter of the line spacing, and cells more than one line spacing from a reading (half of it at the survey's edge) are left empty, unless you say otherwise.</source>
      <translation>先对每个像元内的读数求平均，并保留其真实位置。最小曲率法再像弯曲薄板那样，求出通过这些平均值的最光滑曲面。张力（0 至 1）可抑制尖锐异常旁的过冲；出现此问题时通常取 0.25。线性插值用平面三角形连接各平均值，不会过冲。

除非另行指定，像元大小取线距的四分之一，距读数超过一个线距（测区边缘为半个线距）的像元留空。</translation>
    </message>
    <message>
      <source>The field is smooth between lines, and the lines have been levelled. A layer in degrees or in Web Mercator is gridded in its UTM zone.</source>
      <translation>磁场在测线之间是平滑的，且测线已调平。以经纬度或 Web 墨卡托为坐标的图层在其 UTM 带内网格化。</translation>
    </message>
    <message>
      <source>Sizes are in metres, whatever the layer's unit. Values keep their unit.</source>
      <translation>无论图层使用何种单位，尺寸均以米计。数值保持原单位。</translation>
    </message>
    <message>
      <source>An anomaly narrower than the line spacing comes out as beads on the lines. Peaks under about three cells wide are lowered. At most 20 million cells, which take about 4 GB of memory.</source>
      <translation>比线距窄的异常会在测线上呈串珠状。宽度不足约三个像元的峰值会被削低。最多 2000 万个像元，约需 4 GB 内存。</translation>
    </message>
    <message>
      <source>Minimum curvature</source>
      <translation>最小曲率法</translation>
    </message>
    <message>
      <source>Linear, on triangles</source>
      <translation>三角网线性插值</translation>
    </message>
    <message>
      <source>Leave empty beyond (m from a reading; empty: automatic; 0: nowhere)</source>
      <translation>留空距离（距读数的米数；留空：自动；0：全部填满）</translation>
    </message>
    <message>
      <source>Extent (the cells' outer edge; empty: around the readings)</source>
      <translation>范围（像元的外边界；留空：包围全部读数）</translation>
    </message>
    <message>
      <source>Tension (0 to 1)</source>
      <translation>张力（0 至 1）</translation>
    </message>
    <message>
      <source>Print a map sheet</source>
      <translation>打印成果图</translation>
    </message>
    <message>
      <source>Makes a print layout and a PDF of an anomaly map, with contours, picks, colour bar, scale, north arrow and the processing history.</source>
      <translation>生成磁异常图的打印布局和 PDF，含等值线、埋深点、色标、比例尺、指北针和处理历史。</translation>
    </message>
    <message>
      <source>The map is drawn at the largest round scale that fits the paper. Layers in the project appear as you have styled them, and the colour bar is read from the grid's style. A long history goes on pages of its own. The layout stays in the project, where it can be edited and printed again.</source>
      <translation>按纸张能容纳的最大整数比例尺绘图。工程中的图层沿用您设置的样式，色标取自网格的样式。较长的处理历史另页列出。布局保留在工程中，可继续编辑和再次打印。</translation>
    </message>
    <message>
      <source>The first band holds the values. A grid in degrees, or in a projection that distorts the site, is drawn in its UTM zone.</source>
      <translation>数值在第一波段。以度为单位的网格，或投影变形较大的网格，按所在 UTM 带绘制。</translation>
    </message>
    <message>
      <source>The colour bar is in the grid's units; its steps are uneven if the colours are.</source>
      <translation>色标采用网格的单位；颜色分级不等距时，色标刻度也不等距。</translation>
    </message>
    <message>
      <source>The colour bar does not follow later changes of style: run this again. Print at 100 % to keep the scale. Save temporary layers if the layout is to outlast the session.</source>
      <translation>此后更改样式时色标不会随之更新，请重新运行。按 100 % 打印才能保持比例尺。若布局需长期保留，请保存临时图层。</translation>
    </message>
    <message>
      <source>Draw contours if no layer is given</source>
      <translation>未给出图层时自动绘制等值线</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>埋深点</translation>
    </message>
    <message>
      <source>Map sheet</source>
      <translation>成果图</translation>
    </message>
    <message>
      <source>Stacked profiles</source>
      <translation>剖面平面图</translation>
    </message>
    <message>
      <source>Draws each line's values as a curve along the line on the map, with the highs and the lows filled. It shows what gridding loses where lines are far apart.</source>
      <translation>在图上沿每条测线绘出其数值曲线，并填充正负异常。线距较大时，它能显示网格化所丢失的细节。</translation>
    </message>
    <message>
      <source>Values above the level are drawn square to the line toward the north or east, whichever way it was walked, and values below it on the other side. By default the level is the median, and all but the tallest 2 % of the values stay within about one and a half line spacings.</source>
      <translation>无论行进方向如何，高于基线值的部分都垂直于测线画在北侧或东侧，低于基线值的画在另一侧。默认基线值为中位数，除最大的 2 % 外，其余数值都在约一个半线距以内。</translation>
    </message>
    <message>
      <source>Lines are roughly straight. Flagged readings are skipped, and a gap breaks the curve.</source>
      <translation>测线大致为直线。跳过带标记的读数，曲线在间断处断开。</translation>
    </message>
    <message>
      <source>The scale is in nT for one metre on the ground: at 1:5,000, 2 nT/m is 10 nT to the millimetre.</source>
      <translation>比例为实地每米代表的 nT 数：在 1:5,000 图上，2 nT/m 即每毫米 10 nT。</translation>
    </message>
    <message>
      <source>Tall anomalies overlap the next lines. Over a million readings are thinned, keeping their peaks and troughs.</source>
      <translation>强异常会与相邻测线重叠。读数超过一百万个时将抽稀，但保留峰值和谷值。</translation>
    </message>
    <message>
      <source>Scale (nT/m; empty: from the data)</source>
      <translation>比例（nT/m；留空：由数据确定）</translation>
    </message>
    <message>
      <source>Level of the baseline (nT; empty: the median)</source>
      <translation>基线值（nT；留空：中位数）</translation>
    </message>
    <message>
      <source>Draw the tie lines too</source>
      <translation>同时绘制切割线</translation>
    </message>
    <message>
      <source>Filled profiles</source>
      <translation>填充剖面</translation>
    </message>
    <message>
      <source>Profile curves</source>
      <translation>剖面曲线</translation>
    </message>
    <message>
      <source>Survey to map, in one step</source>
      <translation>一步成图：从野外数据到异常图</translation>
    </message>
    <message>
      <source>Start here. Choose the files from the magnetometer and the base station, and get corrected readings, a coloured and contoured anomaly map, and a quality report.</source>
      <translation>从这里开始。选择磁力仪和基站的文件，即可得到改正后的读数、带等值线的彩色磁异常图和质量报告。</translation>
    </message>
    <message>
      <source>It imports the files, subtracts the base station's variation and IGRF-14, grids by minimum curvature and contours. Doubtful readings are flagged and left out of the map. Whatever is left empty is worked out from the data, and listed in the report. Each step is also a tool of its own, with more options.</source>
      <translation>导入文件，作日变改正和正常场（IGRF-14）改正，用最小曲率法网格化并绘制等值线。可疑读数会被标记，不参与成图。留空的参数均由数据确定，并列在报告中。每一步也都有单独的工具，选项更多。</translation>
    </message>
    <message>
      <source>The readings are total fields with positions, and the rover's and the base's clocks agree. Give all the days of a survey at once, so that they share one datum. With no base the daily variation stays in the map. On a local grid, or with no date, IGRF is not removed.</source>
      <translation>读数是带位置的总场值，且流动站与基站的时钟一致。请一次给出测区各天的文件，使其共用一个日变基值。没有基站时，日变会留在图中。使用局部坐标或没有日期时，不作正常场改正。</translation>
    </message>
    <message>
      <source>nT and metres. Latitude and longitude go to the local UTM zone.</source>
      <translation>nT 和米。经纬度将转换到当地的 UTM 带。</translation>
    </message>
    <message>
      <source>It does not level lines, despike or correct heading: if the map shows stripes or spots, run those tools on the readings and grid again. Read the report's warnings before trusting the map.</source>
      <translation>不作测线调平、去跳点或方向差改正：如果图上出现条带或斑点，请对读数运行相应工具后重新网格化。采信图件之前，请先阅读报告中的警告。</translation>
    </message>
    <message>
      <source>Rover files</source>
      <translation>流动站文件</translation>
    </message>
    <message>
      <source>Base station files</source>
      <translation>基站文件</translation>
    </message>
    <message>
      <source>The rover's column of magnetic values (empty: found by name)</source>
      <translation>流动站文件中的磁场值列（留空：按名称查找）</translation>
    </message>
    <message>
      <source>Anomaly grid</source>
      <translation>磁异常网格</translation>
    </message>
    <message>
      <source>surveyed {date}</source>
      <translation>测量日期 {date}</translation>
    </message>
    <message>
      <source>{name} has no values to draw.</source>
      <translation>{name} 没有可绘制的数值。</translation>
    </message>
    <message>
      <source>The grid's own style has no colour bar, so the usual colours are used.</source>
      <translation>网格自身的样式没有色标，改用常规配色。</translation>
    </message>
    <message>
      <source>Contours every {step:g} {units}</source>
      <translation>等值线距 {step:g} {units}</translation>
    </message>
    <message>
      <source>Processing history</source>
      <translation>处理历史</translation>
    </message>
    <message>
      <source>See the next page.</source>
      <translation>见下页。</translation>
    </message>
    <message>
      <source>Borehole logs to a target</source>
      <translation>从井中磁测到目标体</translation>
    </message>
    <message>
      <source>Desurveys the holes, turns their three-component logs into anomaly vectors, and locates the source. The normal field is IGRF, so the collars need a CRS. Open it in the modeller to give the field or a quiet interval instead.</source>
      <translation>计算钻孔轨迹，将井中三分量磁测数据换算为异常矢量，并定位场源。正常场取 IGRF，因此孔口须有坐标系。如需给定正常场或平静孔段，请在模型构建器中打开。</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>示例模型</translation>
    </message>
    <message>
      <source>Edit a copy in the modeller…</source>
      <translation>在模型构建器中编辑副本…</translation>
    </message>
    <message>
      <source>Ground survey to depth picks</source>
      <translation>从地面磁测到埋深解释</translation>
    </message>
    <message>
      <source>Imports the rover and base files, corrects them for the diurnal variation and IGRF, flags spikes, grids and contours the anomaly, and fits a thin dyke to each anomaly on the lines. It needs dated readings with map positions. Open it in the modeller to choose another body or to add steps.</source>
      <translation>导入流动站和基站文件，作日变改正和正常场改正，标记跳点，对磁异常网格化并绘制等值线，再用薄板状体拟合测线上的每个异常。需要带日期和地图坐标的读数。在模型构建器中打开即可改用其他形体或增加步骤。</translation>
    </message>
    <message>
      <source>Sensor height (m)</source>
      <translation>探头高度（m）</translation>
    </message>
    <message>
      <source>Import the rover</source>
      <translation>导入流动站数据</translation>
    </message>
    <message>
      <source>Import the base</source>
      <translation>导入基站数据</translation>
    </message>
    <message>
      <source>Depth picks</source>
      <translation>埋深点</translation>
    </message>
    <message>
      <source>Archaeological squares to a greyscale</source>
      <translation>从考古方格到灰度图</translation>
    </message>
    <message>
      <source>Assembles the files of walked squares on their layout, then despikes, destripes, destaggers, interpolates and clips them. Each square is taken to start at its near left corner and to run along the grid's azimuth. Open it in the modeller to change that, or to add steps.</source>
      <translation>按布设拼接各方格的实测文件，然后去跳点、去条带、作错位改正、插值并限幅。假定每个方格从近端左角起沿测网方位角施测。可在模型构建器中打开以修改或增加步骤。</translation>
    </message>
    <message>
      <source>Cleaned squares</source>
      <translation>处理后的方格</translation>
    </message>
    <message>
      <source>Two outputs are set to {path}. Give each its own name.</source>
      <translation>有两个输出都设为 {path}。请分别命名。</translation>
    </message>
    <message>
      <source>{path} is an input, and is never changed. Name another output.</source>
      <translation>{path} 是输入数据，不会被改动。请为输出另取名称。</translation>
    </message>
    <message>
      <source>Field with the values</source>
      <translation>数值字段</translation>
    </message>
    <message>
      <source>Field inclination (°, down positive; empty: IGRF)</source>
      <translation>地磁倾角（°，向下为正；留空：IGRF）</translation>
    </message>
    <message>
      <source>Field declination (° from true north; empty: IGRF)</source>
      <translation>地磁偏角（°，自真北起算；留空：IGRF）</translation>
    </message>
    <message>
      <source>Field intensity (nT; empty: IGRF)</source>
      <translation>地磁场强度（nT；留空：IGRF）</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>报告</translation>
    </message>
    <message>
      <source>Lay out archaeological squares</source>
      <translation>布设考古方格</translation>
    </message>
    <message>
      <source>Lays out named squares, their corner pegs and the traverses to walk, from an origin or over a site's outline.</source>
      <translation>从原点出发或按遗址范围，布设带编号的方格、角桩和要走的测线。</translation>
    </message>
    <message>
      <source>From an origin, rows advance along the azimuth, or towards a second baseline point, and columns to its right. Over an area, the rotation and shift that need the fewest squares are searched for; an azimuth fixes the rotation, and an origin the shift.

Squares are named by column letter and row number. One that the outline or an obstacle cuts is marked partial, and its traverses stop there. Each square is walked from its near left corner, along the azimuth.</source>
      <translation>从原点出发时，各行沿方位角（或朝基线第二点）推进，各列向其右侧排列。覆盖测区时，自动搜索所需方格最少的旋转角和平移量；给出方位角则固定旋转角，给出原点则固定平移量。

方格以列字母和行号命名。被测区边界或障碍物切割的方格标为不完整，其测线到此为止。每个方格从近端左角起，沿方位角方向施测。</translation>
    </message>
    <message>
      <source>The ground is level. Traverses and readings lie half a spacing inside the square, so that no two squares share one. Field time is for one sensor, with 5 s for each turn and no breaks.</source>
      <translation>地面水平。测线和读数位于方格内半个间距处，相邻方格不会重复。野外用时按单探头计，每次转身 5 s，不含休息。</translation>
    </message>
    <message>
      <source>Lengths are metres or feet as a tape measures them, whatever the map's scale factor. Fields ending in _m are always metres. A site in degrees is laid out in its UTM zone.</source>
      <translation>长度为皮尺实量的米或英尺，与地图的投影比例因子无关。以 _m 结尾的字段总是以米为单位。以度为单位的遗址按所在 UTM 带布设。</translation>
    </message>
    <message>
      <source>At most 20,000 squares. The search tries every whole degree and the outline's longest edges, so it may miss the very least by a square or so. GPX positions are WGS 84 and only as good as the datum shift; with an RTK receiver, use the eastings and northings of the CSV file.</source>
      <translation>最多 20,000 个方格。搜索只尝试各整数度和边界最长各边的方向，可能比理论最少值多一个左右。GPX 位置为 WGS 84，精度取决于基准转换；使用 RTK 接收机时，请用 CSV 文件中的东坐标和北坐标。</translation>
    </message>
    <message>
      <source>Area to cover (or give an origin)</source>
      <translation>要覆盖的测区（或给出原点）</translation>
    </message>
    <message>
      <source>Origin (near left corner)</source>
      <translation>原点（近端左角）</translation>
    </message>
    <message>
      <source>Azimuth (°; empty: fewest squares, or north)</source>
      <translation>方位角（°；留空：方格最少或朝北）</translation>
    </message>
    <message>
      <source>Second baseline point (instead of the azimuth)</source>
      <translation>基线第二点（代替方位角）</translation>
    </message>
    <message>
      <source>Rows (without an area)</source>
      <translation>行数（未给测区时）</translation>
    </message>
    <message>
      <source>Columns (without an area)</source>
      <translation>列数（未给测区时）</translation>
    </message>
    <message>
      <source>Unit of the lengths below</source>
      <translation>以下长度的单位</translation>
    </message>
    <message>
      <source>Side of a square</source>
      <translation>方格边长</translation>
    </message>
    <message>
      <source>Traverse spacing (empty: 1 m, 2.5 ft)</source>
      <translation>线距（留空：1 m 或 2.5 ft）</translation>
    </message>
    <message>
      <source>Reading spacing (empty: 0.25 m, 1 ft)</source>
      <translation>点距（留空：0.25 m 或 1 ft）</translation>
    </message>
    <message>
      <source>Walking pattern</source>
      <translation>行走方式</translation>
    </message>
    <message>
      <source>Zigzag</source>
      <translation>之字形往返</translation>
    </message>
    <message>
      <source>Parallel</source>
      <translation>同向平行</translation>
    </message>
    <message>
      <source>Obstacles to leave out</source>
      <translation>要避开的障碍物</translation>
    </message>
    <message>
      <source>Clearance (empty: 2 m round points and lines)</source>
      <translation>避让距离（留空：点和线周围 2 m）</translation>
    </message>
    <message>
      <source>Least cover of a square that is kept (%)</source>
      <translation>保留方格的最小覆盖率（%）</translation>
    </message>
    <message>
      <source>Walking pace (m/s)</source>
      <translation>步行速度（m/s）</translation>
    </message>
    <message>
      <source>Time to set up each square (minutes)</source>
      <translation>每个方格的布设时间（分钟）</translation>
    </message>
    <message>
      <source>Traverses</source>
      <translation>测线</translation>
    </message>
    <message>
      <source>Pegs</source>
      <translation>角桩</translation>
    </message>
    <message>
      <source>Number of squares</source>
      <translation>方格数</translation>
    </message>
    <message>
      <source>Number of readings</source>
      <translation>读数个数</translation>
    </message>
    <message>
      <source>Field time (hours)</source>
      <translation>野外用时（小时）</translation>
    </message>
    <message>
      <source>Field of a direct current</source>
      <translation>直流电流的磁场</translation>
    </message>
    <message>
      <source>Gives the field of a wire, a pair of wires, a current sheet or a coil, for judging interference from a railway or power line, or tracing a pipe that carries a current.</source>
      <translation>计算单导线、双导线、面电流或线圈的磁场，用于评估铁路或输电线的干扰，或追踪通电的管道。</translation>
    </message>
    <message>
      <source>The field follows from the law of Biot and Savart, at the sensor and along a level line across the source. A total-field instrument sees only the part along the main field, which is given too if the place or the field is. The safe distance is where the whole field falls below the tolerance in every direction.</source>
      <translation>按毕奥-萨伐尔定律计算探头处及横穿场源的水平剖面上的磁场。总场仪器只能测到沿地磁场方向的分量；给出地点或地磁场时也会计算该分量。安全距离是指任何方向上磁场模值都低于容许值的距离。</translation>
    </message>
    <message>
      <source>Wires and sheets are level and endless, and the current flows towards the azimuth. A pair's return wire lies to the right, and distances count from midway between the two. A coil's field points along the azimuth and plunge inside it. Helmholtz coils are one radius apart, each with the given turns.</source>
      <translation>导线和面电流水平且无限延伸，电流流向所给方位角。双导线的回流线在右侧，距离从两线中点算起。线圈内部的磁场指向所给方位角和倾伏角。亥姆霍兹线圈相距一个半径，每个线圈均为所给匝数。</translation>
    </message>
    <message>
      <source>Amperes (per metre of width for a sheet), metres, degrees from true north and nT. In the profile, dn_nt, de_nt and dz_nt are the field to the north, east and down, dt_nt its whole length, and df_nt the change in a total-field reading.</source>
      <translation>单位为安培（面电流为每米宽度的安培数）、米、度（自真北起算）和 nT。剖面中 dn_nt、de_nt、dz_nt 为磁场的北向、东向和向下分量，dt_nt 为其模量，df_nt 为总场读数的变化。</translation>
    </message>
    <message>
      <source>Alternating current, and current that returns through the ground, are not modelled. A railway leaks current to the ground, so its field lies between that of a pair and that of a wire. A solenoid is taken as short beside its distance.</source>
      <translation>不模拟交流电和经大地回流的电流。铁路有电流漏入大地，其磁场介于双导线和单导线之间。螺线管的长度视为远小于距离。</translation>
    </message>
    <message>
      <source>Kind of circuit</source>
      <translation>电路类型</translation>
    </message>
    <message>
      <source>Current (A; A/m for a sheet)</source>
      <translation>电流（A；面电流为 A/m）</translation>
    </message>
    <message>
      <source>Azimuth of the current, or of a coil's axis (°)</source>
      <translation>电流或线圈轴的方位角（°）</translation>
    </message>
    <message>
      <source>Source below the sensor (m; negative if above)</source>
      <translation>场源在探头下方的深度（m；在上方为负）</translation>
    </message>
    <message>
      <source>Sensor to the right of the source (m)</source>
      <translation>探头在场源右侧的距离（m）</translation>
    </message>
    <message>
      <source>Separation of a pair (m)</source>
      <translation>双导线间距（m）</translation>
    </message>
    <message>
      <source>Turns of a coil</source>
      <translation>线圈匝数</translation>
    </message>
    <message>
      <source>Radius of a coil (m)</source>
      <translation>线圈半径（m）</translation>
    </message>
    <message>
      <source>Interference that can be tolerated (nT)</source>
      <translation>容许的干扰（nT）</translation>
    </message>
    <message>
      <source>Plunge of a coil's axis (°)</source>
      <translation>线圈轴的倾伏角（°）</translation>
    </message>
    <message>
      <source>Profile across the source</source>
      <translation>横穿场源的剖面</translation>
    </message>
    <message>
      <source>Field at the sensor (nT)</source>
      <translation>探头处的磁场（nT）</translation>
    </message>
    <message>
      <source>Change in the total field (nT)</source>
      <translation>总场的变化（nT）</translation>
    </message>
    <message>
      <source>Safe distance (m)</source>
      <translation>安全距离（m）</translation>
    </message>
    <message>
      <source>Print a field sheet</source>
      <translation>打印野外工作图</translation>
    </message>
    <message>
      <source>Makes a print layout and a PDF of archaeological squares: a plan, a list of pegs with coordinates and diagonals, and a log to fill in for each square.</source>
      <translation>生成考古方格的打印布局和 PDF：平面图、附坐标和对角线长的角桩表，以及供逐格填写的记录表。</translation>
    </message>
    <message>
      <source>The plan is turned so that the first traverse of every square runs up the page. The layout stays in the project, where it can be edited and printed again.</source>
      <translation>平面图经过旋转，使每个方格的首条测线朝向页面上方。布局保留在工程中，可继续编辑和再次打印。</translation>
    </message>
    <message>
      <source>The layers come from 'Lay out archaeological squares'. Those in the project keep their style and filter; a selection is ignored.</source>
      <translation>图层来自“布设考古方格”。工程中的图层沿用其样式和过滤条件；不考虑要素选择。</translation>
    </message>
    <message>
      <source>Tape distances are in the unit that the squares were laid out in.</source>
      <translation>皮尺距离采用布设方格时所用的单位。</translation>
    </message>
    <message>
      <source>At most 2,000 squares; beyond about 100, choose larger paper. Print at 100 % to keep the scale. Save temporary layers if the layout is to outlast the session.</source>
      <translation>最多 2,000 个方格；超过约 100 个时请选用更大的纸张。按 100 % 打印才能保持比例尺。若布局需长期保留，请保存临时图层。</translation>
    </message>
    <message>
      <source>Base map</source>
      <translation>底图</translation>
    </message>
    <message>
      <source>Field sheet</source>
      <translation>野外工作图</translation>
    </message>
    <message>
      <source>Grid north of the map</source>
      <translation>坐标北</translation>
    </message>
    <message>
      <source>Magnetic north today (compass)</source>
      <translation>今日磁北（罗盘）</translation>
    </message>
    <message>
      <source>The azimuth counts from</source>
      <translation>方位角的起算方向</translation>
    </message>
    <message>
      <source>Waypoints for a GPS</source>
      <translation>GPS 航点</translation>
    </message>
    <message>
      <source>List of coordinates</source>
      <translation>坐标表</translation>
    </message>
    <message>
      <source>Design a search</source>
      <translation>设计探查测网</translation>
    </message>
    <message>
      <source>Gives a target's expected anomaly, and the widest line and station spacing that finds it wherever it lies, or says that it cannot be found.</source>
      <translation>给出目标体的预计异常，以及无论它位于何处都能发现它的最大线距和点距；若无法发现则予以说明。</translation>
    </message>
    <message>
      <source>The anomaly is computed for the site's field and your instrument. A target is found when two readings in a row on one line differ from the background by five times the noise; both numbers can be changed. Of the spacings that ensure this, the pair with the fewest readings is given. For a walking magnetometer, give its station spacing and get the widest lines.

Lines run along the magnetic meridian, or squarely across a long target. If its strike is not known, the strike with the weakest anomaly is used.</source>
      <translation>按当地地磁场和所用仪器计算异常。同一测线上连续两个读数与背景之差达到噪声的五倍，即视为发现目标体；这两个数均可修改。在能确保发现的各组间距中，给出读数最少的一组。对于连续步行测量的磁力仪，给出其点距即可得到最大线距。

测线沿磁子午线方向，或垂直穿过长条形目标体。走向未知时，采用异常最弱的走向。</translation>
    </message>
    <message>
      <source>Magnetisation is driven along the main field. Iron carries 100 to 1,000 A m² a tonne, and the spacings are for the weak end of that. A pipeline is a line of dipoles with the section of its wall. A void is a negative contrast. Dykes and contacts are vertical and bottomless.</source>
      <translation>磁化沿地磁场方向激发。每吨铁的磁矩为 100 至 1,000 A m²，间距按其下限设计。管线视为截面等于管壁的偶极线。空洞视为负的磁性差异。岩墙和接触带直立且向下无限延伸。</translation>
    </message>
    <message>
      <source>Metres, kilograms, SI susceptibility (4π times cgs), and nT, or nT/m for a gradient. Depth is below the ground: to the centre of anything round, and to the top of a vertical pipe, dyke or contact.</source>
      <translation>米、千克、SI 磁化率（cgs 的 4π 倍）和 nT，梯度为 nT/m。埋深从地面算起：球体和水平圆柱体算至中心，直立柱体、岩墙或接触带算至顶部。</translation>
    </message>
    <message>
      <source>The noise must include the soil and geology, which usually outweigh the instrument. The common objects are rough models. Remanence against the field can make a target weaker still. These spacings detect a target; to map its shape or find its depth, keep them under its distance from the sensor.</source>
      <translation>噪声须包括土壤和地质干扰，它们通常大于仪器噪声。常见物体只是粗略模型。与地磁场反向的剩磁会使异常更弱。这些间距只用于发现目标体；若要圈定形态或求埋深，间距应小于目标体到探头的距离。</translation>
    </message>
    <message>
      <source>Common object</source>
      <translation>常见物体</translation>
    </message>
    <message>
      <source>Mass of iron</source>
      <translation>铁质块体</translation>
    </message>
    <message>
      <source>Steel pipeline</source>
      <translation>钢质管线</translation>
    </message>
    <message>
      <source>Round void (cave, tomb)</source>
      <translation>等轴状空洞（溶洞、墓室）</translation>
    </message>
    <message>
      <source>Long void (tunnel)</source>
      <translation>长条形空洞（隧道）</translation>
    </message>
    <message>
      <source>Geological body</source>
      <translation>地质体</translation>
    </message>
    <message>
      <source>Mass of iron (kg)</source>
      <translation>铁的质量（kg）</translation>
    </message>
    <message>
      <source>Diameter or thickness of a pipeline, void or body (m)</source>
      <translation>管线、空洞或地质体的直径或厚度（m）</translation>
    </message>
    <message>
      <source>Susceptibility of a body, or round a void (SI)</source>
      <translation>地质体或空洞围岩的磁化率（SI）</translation>
    </message>
    <message>
      <source>Noise, with that of the ground (nT, or nT/m)</source>
      <translation>噪声，含地表干扰（nT 或 nT/m）</translation>
    </message>
    <message>
      <source>Station spacing, if it is settled (m)</source>
      <translation>点距，若已确定（m）</translation>
    </message>
    <message>
      <source>Strike of a long target (°; empty: the worst)</source>
      <translation>长条形目标体的走向（°；留空：最不利的走向）</translation>
    </message>
    <message>
      <source>Length of a long target (m)</source>
      <translation>长条形目标体的长度（m）</translation>
    </message>
    <message>
      <source>Wall of a pipeline (mm)</source>
      <translation>管线壁厚（mm）</translation>
    </message>
    <message>
      <source>Threshold, in multiples of the noise</source>
      <translation>阈值（噪声的倍数）</translation>
    </message>
    <message>
      <source>Readings in a row beyond the threshold</source>
      <translation>连续超过阈值的读数个数</translation>
    </message>
    <message>
      <source>Allow for a body's demagnetisation</source>
      <translation>考虑地质体的退磁作用</translation>
    </message>
    <message>
      <source>Design at several depths</source>
      <translation>不同埋深下的设计</translation>
    </message>
    <message>
      <source>The target can be found</source>
      <translation>能否发现目标体</translation>
    </message>
    <message>
      <source>Expected peak</source>
      <translation>预计峰值</translation>
    </message>
    <message>
      <source>Widest line spacing (m)</source>
      <translation>最大线距（m）</translation>
    </message>
    <message>
      <source>Widest station spacing (m)</source>
      <translation>最大点距（m）</translation>
    </message>
    <message>
      <source>Greatest depth at which it shows (m)</source>
      <translation>最大可探测埋深（m）</translation>
    </message>
    <message>
      <source>Lay out survey lines</source>
      <translation>布设测线</translation>
    </message>
    <message>
      <source>Lays out a baseline along the strike, traverses across it, tie lines and numbered stations over an area, from a map scale or from given spacings.</source>
      <translation>按比例尺或给定间距，在测区内布设沿走向的基线、垂直走向的测线、切割线和带编号的测点。</translation>
    </message>
    <message>
      <source>Traverses lie 1 cm apart on the finished map. Stations follow the customary range for the scale: 2 to 5 m at 1:1,000, 10 to 40 m at 1:10,000, 50 to 100 m at 1:50,000, and in proportion beyond. Ties are ten traverse spacings apart, and the baseline serves as one. A station number is the same distance from the baseline on every traverse.</source>
      <translation>线距在成果图上为 1 cm。点距采用该比例尺的常用范围：1:1,000 为 2 至 5 m，1:10,000 为 10 至 40 m，1:50,000 为 50 至 100 m，更小比例尺按比例类推。切割线间距为线距的十倍，基线兼作切割线。各测线上相同点号的测点到基线的距离相同。</translation>
    </message>
    <message>
      <source>With no strike given, the area is taken to be longest along the strike. With neither scale nor spacing, a scale that gives about 25 traverses is chosen. Field time counts the traverses, ties, moves between traverses and stops, on easy ground.</source>
      <translation>未给出走向时，以测区的长轴方向为走向。比例尺和间距都未给出时，选用约有 25 条测线的比例尺。野外用时包括测线、切割线、换线和停点时间，按易通行地形计。</translation>
    </message>
    <message>
      <source>Level metres on the ground. An area in degrees is laid out in its UTM zone.</source>
      <translation>实地水平距离，单位为米。以度为单位的测区按所在 UTM 带布设。</translation>
    </message>
    <message>
      <source>At most 2 million stations. Slopes are not allowed for. Near the magnetic equator a body that strikes north gives almost no anomaly, whichever way the lines run.</source>
      <translation>最多 200 万个测点。不考虑地形坡度。在磁赤道附近，南北走向的地质体几乎没有异常，与测线方向无关。</translation>
    </message>
    <message>
      <source>Area to cover</source>
      <translation>要覆盖的测区</translation>
    </message>
    <message>
      <source>Strike (°; empty: along the area)</source>
      <translation>走向（°；留空：沿测区长轴）</translation>
    </message>
    <message>
      <source>Map scale (5000 for 1:5,000)</source>
      <translation>比例尺（1:5,000 填 5000）</translation>
    </message>
    <message>
      <source>Line spacing (m; empty: from the scale)</source>
      <translation>线距（m；留空：按比例尺）</translation>
    </message>
    <message>
      <source>Station spacing (m; empty: from the scale)</source>
      <translation>点距（m；留空：按比例尺）</translation>
    </message>
    <message>
      <source>Tie spacing (m; empty: ten lines; 0: none)</source>
      <translation>切割线间距（m；留空：十倍线距；0：不设）</translation>
    </message>
    <message>
      <source>Point where a traverse crosses the baseline</source>
      <translation>某条测线与基线的交点</translation>
    </message>
    <message>
      <source>Time at each station (s)</source>
      <translation>每个测点的用时（s）</translation>
    </message>
    <message>
      <source>Survey lines</source>
      <translation>测线</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>测点</translation>
    </message>
    <message>
      <source>Number of stations</source>
      <translation>测点数</translation>
    </message>
    <message>
      <source>Length of all lines (km)</source>
      <translation>测线总长（km）</translation>
    </message>
    <message>
      <source>A second baseline point needs an origin, and no azimuth.</source>
      <translation>使用基线第二点时，须给出原点，且不要给方位角。</translation>
    </message>
    <message>
      <source>The baseline is {length:,.2f} m long. Check its two points.</source>
      <translation>基线长 {length:,.2f} m。请检查其两个端点。</translation>
    </message>
    <message>
      <source>The baseline is {length:,.2f} m long.</source>
      <translation>基线长 {length:,.2f} m。</translation>
    </message>
    <message>
      <source>A spacing of {given:g} does not divide the square; {even:.4g} is used.</source>
      <translation>间距 {given:g} 不能等分方格，改用 {even:.4g}。</translation>
    </message>
    <message>
      <source>{count:,} squares, {partial:,} of them partial, on an azimuth of {true:.2f}° from true north ({grid:.2f}° on the map).</source>
      <translation>共 {count:,} 个方格，其中 {partial:,} 个不完整；真方位角 {true:.2f}°（坐标方位角 {grid:.2f}°）。</translation>
    </message>
    <message>
      <source>{readings:,} readings at {across:.4g} by {along:.4g} m, on {length:,.2f} km of traverse: about {hours:.1f} hours in the field.</source>
      <translation>按 {across:.4g} × {along:.4g} m 的测网共 {readings:,} 个读数，测线长 {length:,.2f} km：野外用时约 {hours:.1f} 小时。</translation>
    </message>
    <message>
      <source>The field at the sensor is {field:,.4g} nT.</source>
      <translation>探头处的磁场为 {field:,.4g} nT。</translation>
    </message>
    <message>
      <source>It changes a total-field reading by {change:,.4g} nT.</source>
      <translation>它使总场读数改变 {change:,.4g} nT。</translation>
    </message>
    <message>
      <source>Give the place or the main field to learn how much of it would be measured.</source>
      <translation>给出地点或地磁场，即可得知其中有多少会被测到。</translation>
    </message>
    <message>
      <source>The field is under {tolerance:g} nT beyond {distance:,.1f} m.</source>
      <translation>在 {distance:,.1f} m 以外，磁场小于 {tolerance:g} nT。</translation>
    </message>
    <message>
      <source>An endless sheet's field does not fall off, so no distance is safe.</source>
      <translation>无限面电流的磁场不衰减，因此没有安全距离。</translation>
    </message>
    <message>
      <source>Whole field</source>
      <translation>磁场模值</translation>
    </message>
    <message>
      <source>Change in the total field</source>
      <translation>总场的变化</translation>
    </message>
    <message>
      <source>A level line across the source. Dashes mark the sensor.</source>
      <translation>横穿场源的水平剖面。虚线为探头位置。</translation>
    </message>
    <message>
      <source>Log of squares</source>
      <translation>方格记录表</translation>
    </message>
    <message>
      <source>{name} lacks the fields {fields}. Use a layer from 'Lay out archaeological squares', saved as a GeoPackage.</source>
      <translation>{name} 缺少字段 {fields}。请使用“布设考古方格”生成并保存为 GeoPackage 的图层。</translation>
    </message>
    <message>
      <source>{name} has {count:,} squares, and a sheet takes 1 to {limit:,}.</source>
      <translation>{name} 有 {count:,} 个方格，而一张图可容纳 1 至 {limit:,} 个。</translation>
    </message>
    <message>
      <source>The squares are not all alike. The sheet states the first one's settings.</source>
      <translation>各方格的设置不完全相同。图上注明的是第一个方格的设置。</translation>
    </message>
    <message>
      <source>{count:,} squares of {size:.6g} {unit}</source>
      <translation>{count:,} 个方格，边长 {size:.6g} {unit}</translation>
    </message>
    <message>
      <source>Diagonal: {diagonal:.2f} {unit}</source>
      <translation>对角线：{diagonal:.2f} {unit}</translation>
    </message>
    <message>
      <source>Azimuth: {grid:.2f}° on the map</source>
      <translation>坐标方位角：{grid:.2f}°</translation>
    </message>
    <message>
      <source>Azimuth: {true:.2f}° true</source>
      <translation>真方位角：{true:.2f}°</translation>
    </message>
    <message>
      <source>Traverses: every {traverse_spacing:.4g} {unit}</source>
      <translation>线距：{traverse_spacing:.4g} {unit}</translation>
    </message>
    <message>
      <source>Readings: every {reading_spacing:.4g} {unit}</source>
      <translation>点距：{reading_spacing:.4g} {unit}</translation>
    </message>
    <message>
      <source>{readings:,.0f} readings in all</source>
      <translation>共 {readings:,.0f} 个读数</translation>
    </message>
    <message>
      <source>Start {half:.4g} {unit} to the right of a square's lower left peg, facing up the page.</source>
      <translation>从方格左下角桩右侧 {half:.4g} {unit} 处起步，面向页面上方。</translation>
    </message>
    <message>
      <source>Walk back along the next traverse.</source>
      <translation>沿下一条测线折返。</translation>
    </message>
    <message>
      <source>Walk every traverse that way.</source>
      <translation>每条测线都按此方向行走。</translation>
    </message>
    <message>
      <source>In a partial square, enter dummy readings where no traverse is drawn.</source>
      <translation>在不完整的方格中，未画测线处请录入空值。</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>纬度</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>经度</translation>
    </message>
    <message>
      <source>Peg</source>
      <translation>角桩</translation>
    </message>
    <message>
      <source>Diagonal</source>
      <translation>对角线</translation>
    </message>
    <message>
      <source>Taped</source>
      <translation>实量</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Date and time</source>
      <translation>日期和时间</translation>
    </message>
    <message>
      <source>Operator</source>
      <translation>操作员</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Square</source>
      <translation>方格</translation>
    </message>
    <message>
      <source>Cover (%)</source>
      <translation>覆盖率（%）</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>所作假设</translation>
    </message>
    <message>
      <source>{mass:,g} kg of iron</source>
      <translation>{mass:,g} kg 铁</translation>
    </message>
    <message>
      <source>pipeline {size:g} m across, {wall:g} mm wall</source>
      <translation>直径 {size:g} m、壁厚 {wall:g} mm 的管线</translation>
    </message>
    <message>
      <source>void {size:g} m across in {kappa:g} SI</source>
      <translation>{kappa:g} SI 围岩中直径 {size:g} m 的空洞</translation>
    </message>
    <message>
      <source>Target: {name}; {depth:g} m deep, with the sensor {height:g} m up.</source>
      <translation>目标体：{name}；埋深 {depth:g} m，探头高 {height:g} m。</translation>
    </message>
    <message>
      <source>No strike is given, so the worst is assumed: {strike:.0f}°. Without knowing it, walk lines in two directions.</source>
      <translation>未给出走向，按最不利的 {strike:.0f}° 计算。走向未知时，请沿两个方向布设测线。</translation>
    </message>
    <message>
      <source>The target is modelled as endless, but is under ten times as long as it is far from the sensor. Its anomaly will be weaker: try it as a compact target too.</source>
      <translation>目标体按无限长模拟，但其长度不足到探头距离的十倍。实际异常会更弱：请再按等轴状目标体试算。</translation>
    </message>
    <message>
      <source>The body is modelled as narrow, but is wide for its distance from the sensor, so the anomaly is overstated.</source>
      <translation>地质体按窄体模拟，但相对于到探头的距离它较宽，因此异常被高估。</translation>
    </message>
    <message>
      <source>A local grid has no magnetic north. Give the azimuth from its y axis.</source>
      <translation>局部坐标系没有磁北。请给出从其 y 轴起算的方位角。</translation>
    </message>
    <message>
      <source>Pick an origin on the map, or choose an area to cover.</source>
      <translation>请在地图上点取原点，或选择要覆盖的测区。</translation>
    </message>
    <message>
      <source>{name} has no polygons. Draw or select the outline.</source>
      <translation>{name} 中没有多边形。请绘制或选中测区边界。</translation>
    </message>
    <message>
      <source>The polygons of {name} enclose no ground. If its coordinates are degrees, set the layer's CRS.</source>
      <translation>{name} 的多边形没有围出面积。若其坐标以度为单位，请设置图层的坐标系。</translation>
    </message>
    <message>
      <source>Clearance round obstacles: {width:g} m.</source>
      <translation>障碍物避让距离：{width:g} m。</translation>
    </message>
    <message>
      <source>Nothing in {name} touches the site.</source>
      <translation>{name} 中没有要素与测区相交。</translation>
    </message>
    <message>
      <source>{name} covers the whole site. Check the obstacles and their clearance.</source>
      <translation>{name} 覆盖了整个测区。请检查障碍物及其避让距离。</translation>
    </message>
    <message>
      <source>{name} reaches more than {reach:g} km from the origin of the survey. Check its CRS, or select the features at the site.</source>
      <translation>{name} 延伸到距测网原点 {reach:g} km 以外。请检查其坐标系，或只选中测区内的要素。</translation>
    </message>
    <message>
      <source>The area is longest along {strike:.1f}°.</source>
      <translation>测区长轴方向为 {strike:.1f}°。</translation>
    </message>
    <message>
      <source>Lines {line:g} m apart do not suit a map at 1:{scale:,.0f}, which calls for {usual:g} m, give or take 20 %.</source>
      <translation>线距 {line:g} m 不适合 1:{scale:,.0f} 的比例尺，该比例尺要求 {usual:g} m，允许偏差 20 %。</translation>
    </message>
    <message>
      <source>For a map at 1:{scale:,.0f}: lines {line:g} m, stations {station:g} m and ties {tie:g} m apart.</source>
      <translation>比例尺 1:{scale:,.0f}：线距 {line:g} m，点距 {station:g} m，切割线间距 {tie:g} m。</translation>
    </message>
    <message>
      <source>{count:,} traverses on {azimuth:.1f}° true, with {stations:,} stations; {length:,.2f} km of line in all: about {hours:.1f} hours in the field.</source>
      <translation>共 {count:,} 条测线，真方位角 {azimuth:.1f}°，{stations:,} 个测点；总长 {length:,.2f} km：野外用时约 {hours:.1f} 小时。</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>纸张</translation>
    </message>
    <message>
      <source>Scale (5000 for 1:5,000; empty: fit the page)</source>
      <translation>比例尺（1:5,000 填 5000；留空：适应页面）</translation>
    </message>
    <message>
      <source>Keep the layout in the project</source>
      <translation>把布局保留在工程中</translation>
    </message>
    <message>
      <source>Name of the layout</source>
      <translation>布局名称</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts, as '{name}'.</source>
      <translation>布局位于“工程 &gt; 布局”下，名为“{name}”。</translation>
    </message>
    <message>
      <source>Demagnetisation calculator</source>
      <translation>退磁计算器</translation>
    </message>
    <message>
      <source>Gives the demagnetising factors of a standard shape, its apparent susceptibility along each axis, and the strength and direction of its magnetisation.</source>
      <translation>给出标准形体的退磁系数、沿各轴的视磁化率，以及磁化强度的大小和方向。</translation>
    </message>
    <message>
      <source>Along an axis with the factor N, a susceptibility k appears as k / (1 + N k), and remanence is weakened in the same ratio. N is 1/3 for a sphere; 1/2 across a long cylinder and 0 along it; 1 across a sheet and 0 in it. The effect matters above about 0.1 SI, where it turns the magnetisation towards the body's long axes. The forward models use the same factors.</source>
      <translation>沿退磁系数为 N 的轴，磁化率 k 表现为 k / (1 + N k)，剩磁也按同一比例减弱。球体的 N 为 1/3；长圆柱体横向为 1/2，轴向为 0；薄板法向为 1，板面内为 0。磁化率超过约 0.1 SI 时退磁作用不可忽略，它使磁化方向偏向形体的长轴。正演模型采用相同的系数。</translation>
    </message>
    <message>
      <source>The rock is uniform and isotropic, in surroundings that are not magnetic. The body's axes run down the dip, along the strike, and across; it dips to the right of the strike. The magnetisation needs the place or the main field.</source>
      <translation>岩石均匀且各向同性，围岩无磁性。形体的三个轴分别沿倾斜方向、沿走向和垂直于二者；形体向走向的右侧倾斜。计算磁化强度需要地点或地磁场。</translation>
    </message>
    <message>
      <source>Factors are SI and add up to 1. SI susceptibility is 4π times cgs, and 1,000 A/m is 1 emu/cm³. Only the ratios of the sizes matter.</source>
      <translation>退磁系数采用 SI 制，三者之和为 1。SI 磁化率是 cgs 的 4π 倍，1,000 A/m 等于 1 emu/cm³。结果只与尺寸之比有关。</translation>
    </message>
    <message>
      <source>Exact for ellipsoids and their limits; a body with corners only approaches it.</source>
      <translation>对椭球体及其极限形状是精确的；对有棱角的形体只是近似。</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>形状</translation>
    </message>
    <message>
      <source>True susceptibility</source>
      <translation>真磁化率</translation>
    </message>
    <message>
      <source>Unit of the susceptibility</source>
      <translation>磁化率的单位</translation>
    </message>
    <message>
      <source>Strike (°)</source>
      <translation>走向（°）</translation>
    </message>
    <message>
      <source>Dip, to the right of the strike (°)</source>
      <translation>倾角，倾向走向右侧（°）</translation>
    </message>
    <message>
      <source>Extent down the dip (m)</source>
      <translation>沿倾斜方向的延深（m）</translation>
    </message>
    <message>
      <source>Length along the strike (m)</source>
      <translation>沿走向的长度（m）</translation>
    </message>
    <message>
      <source>Thickness (m)</source>
      <translation>厚度（m）</translation>
    </message>
    <message>
      <source>Remanence's inclination (°)</source>
      <translation>剩磁倾角（°）</translation>
    </message>
    <message>
      <source>Remanence's declination (°)</source>
      <translation>剩磁偏角（°）</translation>
    </message>
    <message>
      <source>Demagnetisation by axis</source>
      <translation>各轴的退磁结果</translation>
    </message>
    <message>
      <source>Magnetisation (A/m)</source>
      <translation>磁化强度（A/m）</translation>
    </message>
    <message>
      <source>Inclination of the magnetisation (°)</source>
      <translation>磁化倾角（°）</translation>
    </message>
    <message>
      <source>Azimuth of the magnetisation (°)</source>
      <translation>磁化方位角（°）</translation>
    </message>
    <message>
      <source>Angle by which the shape turns it (°)</source>
      <translation>形状引起的偏转角（°）</translation>
    </message>
    <message>
      <source>Summarise by rock type</source>
      <translation>按岩性统计</translation>
    </message>
    <message>
      <source>Summarises susceptibility, remanence and the Koenigsberger ratio for each rock type, with histograms and a stereonet of the directions of remanence.</source>
      <translation>按岩性统计磁化率、剩余磁化强度和 Q 值，并绘制直方图和剩磁方向的赤平投影图。</translation>
    </message>
    <message>
      <source>Each property gets its count, range and geometric mean, and a spread factor: two thirds of the specimens lie within that factor of the geometric mean. The plain mean is given too, since it is what a large body of the rock shows. Directions get Fisher's mean, precision k and 95 % cone.</source>
      <translation>对每个参数给出数量、变化范围、几何平均值和离散倍数：三分之二的标本与几何平均值之比在该倍数以内。同时给出算术平均值，因为大的岩体表现出的是算术平均值。对方向给出 Fisher 平均方向、精度参数 k 和 95 % 置信圆。</translation>
    </message>
    <message>
      <source>Properties are log-normal, and a rock type's directions form one cluster. The columns are kappa_si, mr_a_m, q, mr_azimuth_deg and mr_inclination_deg; any one property is enough, so a susceptibility meter's table will do.</source>
      <translation>各参数服从对数正态分布，同一岩性的方向聚为一簇。所用的列为 kappa_si、mr_a_m、q、mr_azimuth_deg 和 mr_inclination_deg；有任一参数即可，因此也可用磁化率仪的数据表。</translation>
    </message>
    <message>
      <source>SI and A/m. A susceptibility column that is marked cgs is converted.</source>
      <translation>SI 和 A/m。标明为 cgs 的磁化率列会自动换算。</translation>
    </message>
    <message>
      <source>Zero and negative values cannot enter a geometric mean, which is then too high; the log counts them. Flagged specimens are included, but directions within the noise are not. Give normal and reversed specimens different rock types.</source>
      <translation>零和负值不能计入几何平均值，这会使其偏高；日志会给出它们的个数。带标记的标本仍参与统计，但噪声范围内的方向除外。正向和反向磁化的标本请分为不同岩性。</translation>
    </message>
    <message>
      <source>Specimens</source>
      <translation>标本</translation>
    </message>
    <message>
      <source>Field with the rock type (empty: found by name)</source>
      <translation>岩性字段（留空：按名称查找）</translation>
    </message>
    <message>
      <source>Rock types</source>
      <translation>岩性统计</translation>
    </message>
    <message>
      <source>Reduce specimen readings</source>
      <translation>计算标本磁参数</translation>
    </message>
    <message>
      <source>Gives the susceptibility, remanence and Koenigsberger ratio of hand specimens read with a field magnetometer.

The table has a row for each specimen: t0 (the reading without it), x_plus, x_minus, y_plus, y_minus, z_plus and z_minus (with that axis along the main field), distance_m and volume_cm3. For the quick method, give t_max and t_min in place of the six.</source>
      <translation>根据野外磁力仪的读数，计算手标本的磁化率、剩余磁化强度和 Q 值。

表中每块标本一行：t0（不放标本时的读数），x_plus、x_minus、y_plus、y_minus、z_plus 和 z_minus（该轴指向地磁场方向时的读数），distance_m 和 volume_cm3。采用快速法时，用 t_max 和 t_min 代替六个读数。</translation>
    </message>
    <message>
      <source>The mean of the readings less t0 is the induced part, and half the difference between opposite attitudes is the remanence along that axis. In Gauss's first position the specimen lies on the field line through the sensor; in the second, at right angles to it.

A closing background (t0_end) is spread over the six readings, or a base station's readings (base_t0, base_x_plus and so on) are taken off them. With a gradiometer, the plain difference between the sensors is used, the nearer less the farther.</source>
      <translation>读数减去 t0 后的平均值为感磁部分，相反两个方位读数之差的一半为沿该轴的剩磁部分。高斯第一位置时，标本位于通过探头的磁力线上；高斯第二位置时，标本位于与之垂直的方向上。

结束时的本底（t0_end）按顺序分配到六个读数上，也可从读数中减去基站读数（base_t0、base_x_plus 等）。使用梯度仪时，直接采用两探头读数之差，即近端减远端。</translation>
    </message>
    <message>
      <source>The specimen is a dipole at its centre, at least four diameters from the centre of the sensor. Its axes were x north, y east and z down in the outcrop, unless x_azimuth_deg and x_plunge_deg say where x pointed. A specimen with 'no' in a column 'oriented' gets no direction. Shape is not corrected for unless you ask.</source>
      <translation>标本视为位于其中心的偶极子，距探头中心至少为直径的四倍。标本在露头上 x 轴向北、y 轴向东、z 轴向下，除非用 x_azimuth_deg 和 x_plunge_deg 给出 x 轴的指向。“oriented”列为“no”的标本不给出方向。默认不作形状改正。</translation>
    </message>
    <message>
      <source>Readings in nT; results in SI, A/m and A m². The azimuth runs from 0° to 360°, the declination from -180° to 180°, and the inclination is positive down.</source>
      <translation>读数单位为 nT；结果单位为 SI、A/m 和 A m²。方位角为 0° 至 360°，磁偏角为 -180° 至 180°，磁倾角向下为正。</translation>
    </message>
    <message>
      <source>An error of 1 % in the distance is 3 % in the results. Above about 0.1 SI the shape matters. The quick method gives no direction. Doubtful specimens keep their results and are flagged; the log explains each flag.</source>
      <translation>距离误差 1 % 会造成结果误差 3 %。磁化率超过约 0.1 SI 时形状的影响不可忽略。快速法不能给出方向。可疑标本保留结果并加标记；日志会解释每种标记。</translation>
    </message>
    <message>
      <source>Gauss's first (along the field)</source>
      <translation>高斯第一位置（沿地磁场方向）</translation>
    </message>
    <message>
      <source>Gauss's second (across the field)</source>
      <translation>高斯第二位置（垂直地磁场方向）</translation>
    </message>
    <message>
      <source>Difference between two sensors (nT)</source>
      <translation>两探头读数之差（nT）</translation>
    </message>
    <message>
      <source>Gradient between two sensors (nT/m)</source>
      <translation>两探头间的梯度（nT/m）</translation>
    </message>
    <message>
      <source>No correction</source>
      <translation>不改正</translation>
    </message>
    <message>
      <source>Sphere, cube or rounded lump</source>
      <translation>球体、立方体或浑圆块体</translation>
    </message>
    <message>
      <source>Ellipsoid, from the columns size_x_cm, size_y_cm and size_z_cm</source>
      <translation>椭球体，尺寸取自 size_x_cm、size_y_cm 和 size_z_cm 列</translation>
    </message>
    <message>
      <source>Specimen readings</source>
      <translation>标本读数</translation>
    </message>
    <message>
      <source>Gauss position</source>
      <translation>高斯位置</translation>
    </message>
    <message>
      <source>Field intensity (nT; empty: t0)</source>
      <translation>地磁场强度（nT；留空：t0）</translation>
    </message>
    <message>
      <source>The readings are</source>
      <translation>读数类型</translation>
    </message>
    <message>
      <source>The specimens are oriented</source>
      <translation>标本为定向标本</translation>
    </message>
    <message>
      <source>Shape correction</source>
      <translation>形状改正</translation>
    </message>
    <message>
      <source>Noise of one reading (nT)</source>
      <translation>单个读数的噪声（nT）</translation>
    </message>
    <message>
      <source>{count} of {total} specimens have a result.</source>
      <translation>{total} 块标本中有 {count} 块得到结果。</translation>
    </message>
    <message>
      <source>Down the dip</source>
      <translation>沿倾斜方向</translation>
    </message>
    <message>
      <source>Along the strike</source>
      <translation>沿走向</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>横向</translation>
    </message>
    <message>
      <source>{axis}: N = {factor:.4g}, apparent susceptibility {kappa:.4g} SI.</source>
      <translation>{axis}：N = {factor:.4g}，视磁化率 {kappa:.4g} SI。</translation>
    </message>
    <message>
      <source>Give the place or the main field to get the magnetisation too.</source>
      <translation>给出地点或地磁场，即可同时得到磁化强度。</translation>
    </message>
    <message>
      <source>Give the inclination and the declination of the remanence.</source>
      <translation>请给出剩磁的倾角和偏角。</translation>
    </message>
    <message>
      <source>The magnetisation is {size:.4g} A/m, inclined {inclination:.2f}° towards {azimuth:.2f}°. The shape leaves {share:.0%} of it, and turns it by {turn:.2f}°.</source>
      <translation>磁化强度为 {size:.4g} A/m，倾角 {inclination:.2f}°，方位角 {azimuth:.2f}°。受形状影响，其大小剩下 {share:.0%}，方向偏转 {turn:.2f}°。</translation>
    </message>
    <message>
      <source>Tables and logs</source>
      <translation>表格和测井文件</translation>
    </message>
    <message>
      <source>Hole depth (m)</source>
      <translation>孔深（m）</translation>
    </message>
    <message>
      <source>κ (SI)</source>
      <translation>κ（SI）</translation>
    </message>
    <message>
      <source>{depth:.4g} m</source>
      <translation>{depth:.4g} m</translation>
    </message>
    <message>
      <source>{depth:.1f} m</source>
      <translation>{depth:.1f} m</translation>
    </message>
    <message>
      <source>inside magnetic rock</source>
      <translation>位于磁性岩石内</translation>
    </message>
    <message>
      <source>{name} has no readings. Choose another layer, or clear its filter.</source>
      <translation>{name} 中没有读数。请另选图层，或清除其过滤条件。</translation>
    </message>
    <message>
      <source>Distance toward {azimuth:03.0f}° (m)</source>
      <translation>沿 {azimuth:03.0f}° 方向的距离（m）</translation>
    </message>
    <message>
      <source>Elevation (m)</source>
      <translation>高程（m）</translation>
    </message>
    <message>
      <source>Doubtful source</source>
      <translation>可疑场源</translation>
    </message>
    <message>
      <source>Source, bearing unknown</source>
      <translation>场源（方位未知）</translation>
    </message>
    <message>
      <source>{name} ({offset:.0f} m off)</source>
      <translation>{name}（偏离 {offset:.0f} m）</translation>
    </message>
    <message>
      <source>The holes in this section show no anomaly above their noise.</source>
      <translation>此剖面中的钻孔没有高于噪声的异常。</translation>
    </message>
    <message>
      <source>Borehole anomaly vectors…</source>
      <translation>井中磁异常矢量…</translation>
    </message>
    <message>
      <source>The layer of anomaly vectors</source>
      <translation>异常矢量图层</translation>
    </message>
    <message>
      <source>No holes</source>
      <translation>无钻孔</translation>
    </message>
    <message>
      <source>The hole in view</source>
      <translation>当前钻孔</translation>
    </message>
    <message>
      <source>Previous hole (←)</source>
      <translation>上一个钻孔（←）</translation>
    </message>
    <message>
      <source>Next hole (→)</source>
      <translation>下一个钻孔（→）</translation>
    </message>
    <message>
      <source>Click a collar on the map</source>
      <translation>在地图上点选孔口</translation>
    </message>
    <message>
      <source>Draw a section line on the map, to gather the holes near it</source>
      <translation>在地图上画一条剖面线，汇集附近的钻孔</translation>
    </message>
    <message>
      <source>The section's direction from true north</source>
      <translation>剖面方位角（自真北起算）</translation>
    </message>
    <message>
      <source>The anomaly that one metre of arrow stands for</source>
      <translation>一米长的箭头所代表的异常值</translation>
    </message>
    <message>
      <source>Reset the azimuth, the arrows and the zoom</source>
      <translation>重置方位角、箭头比例和缩放</translation>
    </message>
    <message>
      <source>Locate the source from the holes in view</source>
      <translation>用当前剖面中的钻孔定位场源</translation>
    </message>
    <message>
      <source>Locate</source>
      <translation>定位</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>剖面方位</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>箭头比例</translation>
    </message>
    <message>
      <source>Move over a log to follow the hole in the section and on the map.
Click a hole in the section to see its logs, or step with ← and →.
The wheel zooms, a drag pans, and a double click shows everything.

ΔZ is positive down. ΔH∥ is along the section and ΔH⊥ to its right.
ΔH′ is the change in the horizontal field's strength; ΔT is the vector's length.</source>
      <translation>在测井曲线上移动鼠标，可在剖面和地图上沿钻孔跟踪。
点击剖面中的钻孔查看其曲线，或用 ← 和 → 切换。
滚轮缩放，拖动平移，双击显示全部。

ΔZ 向下为正。ΔH∥ 沿剖面方向，ΔH⊥ 指向剖面右侧。
ΔH′ 为水平分量模差；ΔT 为异常矢量的模。</translation>
    </message>
    <message>
      <source>See where the magnetic body lies from the hole</source>
      <translation>从钻孔判断磁性体的位置</translation>
    </message>
    <message>
      <source>Make anomaly vectors from your collars, surveys and three-component logs.</source>
      <translation>请先用孔口、测斜和井中三分量磁测数据计算异常矢量。</translation>
    </message>
    <message>
      <source>Move over a log to follow the hole.</source>
      <translation>在测井曲线上移动鼠标，可沿钻孔跟踪。</translation>
    </message>
    <message>
      <source>Hole {hole}</source>
      <translation>钻孔 {hole}</translation>
    </message>
    <message>
      <source>There is no logged hole there. Click nearer to a collar.</source>
      <translation>该处没有已测井的钻孔。请点得更靠近孔口。</translation>
    </message>
    <message>
      <source>No hole is near that line. Draw it closer, or gather from further off.</source>
      <translation>该线附近没有钻孔。请画得更近，或加大汇集范围。</translation>
    </message>
    <message>
      <source>Locating the source…</source>
      <translation>正在定位场源…</translation>
    </message>
    <message>
      <source>Profiles along lines</source>
      <translation>沿测线的剖面</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>剖面</translation>
    </message>
    <message>
      <source>Logs and vectors down holes</source>
      <translation>井中曲线和矢量</translation>
    </message>
    <message>
      <source>Borehole</source>
      <translation>钻孔</translation>
    </message>
    <message>
      <source>Processing the example. It will appear in a few seconds.</source>
      <translation>正在处理示例，几秒钟后显示。</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>断层</translation>
    </message>
    <message>
      <source>Magnetic anomaly</source>
      <translation>磁异常</translation>
    </message>
    <message>
      <source>Geology</source>
      <translation>地质</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>地形</translation>
    </message>
    <message>
      <source>Processing the MagSurvey example</source>
      <translation>正在处理 MagSurvey 示例</translation>
    </message>
    <message>
      <source>MagSurvey example</source>
      <translation>MagSurvey 示例</translation>
    </message>
    <message>
      <source>Polygons to show as a coloured strip</source>
      <translation>显示为彩色条带的面图层</translation>
    </message>
    <message>
      <source>Lines to mark where they cross</source>
      <translation>在交点处作标记的线图层</translation>
    </message>
    <message>
      <source>A raster of elevations in metres</source>
      <translation>以米为单位的高程栅格</translation>
    </message>
    <message>
      <source>Depth picks to show, and to save into</source>
      <translation>用于显示和保存埋深点的图层</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>钻孔</translation>
    </message>
    <message>
      <source>Drill holes, as 3D lines or points</source>
      <translation>钻孔（三维线或三维点）</translation>
    </message>
    <message>
      <source>Located sources</source>
      <translation>已定位场源</translation>
    </message>
    <message>
      <source>Sources found from the holes</source>
      <translation>由钻孔定位的场源</translation>
    </message>
    <message>
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <source>How far from the line a pick or a hole may be</source>
      <translation>埋深点或钻孔偏离剖面线的最大距离</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <source>Gather within</source>
      <translation>汇集范围</translation>
    </message>
    <message>
      <source>N</source>
      <translation>北</translation>
    </message>
    <message>
      <source>NE</source>
      <translation>北东</translation>
    </message>
    <message>
      <source>E</source>
      <translation>东</translation>
    </message>
    <message>
      <source>SE</source>
      <translation>南东</translation>
    </message>
    <message>
      <source>S</source>
      <translation>南</translation>
    </message>
    <message>
      <source>SW</source>
      <translation>南西</translation>
    </message>
    <message>
      <source>W</source>
      <translation>西</translation>
    </message>
    <message>
      <source>NW</source>
      <translation>北西</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>PNG 图片</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>SVG 矢量图</translation>
    </message>
    <message>
      <source>PDF page</source>
      <translation>PDF 页面</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>CSV 表格</translation>
    </message>
    <message>
      <source>Base less its datum</source>
      <translation>基站读数减基值</translation>
    </message>
    <message>
      <source>Base: no record at this time</source>
      <translation>基站：此时段没有记录</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>磁场值</translation>
    </message>
    <message>
      <source>Raw reading</source>
      <translation>原始读数</translation>
    </message>
    <message>
      <source>Gradient</source>
      <translation>梯度</translation>
    </message>
    <message>
      <source>Base record</source>
      <translation>基站记录</translation>
    </message>
    <message>
      <source>The layer of readings</source>
      <translation>读数图层</translation>
    </message>
    <message>
      <source>No readings</source>
      <translation>无读数</translation>
    </message>
    <message>
      <source>The line in view</source>
      <translation>当前测线</translation>
    </message>
    <message>
      <source>Previous line (←)</source>
      <translation>上一条测线（←）</translation>
    </message>
    <message>
      <source>Next line (→)</source>
      <translation>下一条测线（→）</translation>
    </message>
    <message>
      <source>Click a survey line on the map</source>
      <translation>在地图上点选测线</translation>
    </message>
    <message>
      <source>Draw a line across the rasters on the map</source>
      <translation>在地图上画一条穿过栅格的线</translation>
    </message>
    <message>
      <source>Plot the rasters along the selected line feature</source>
      <translation>沿选中的线要素绘制栅格剖面</translation>
    </message>
    <message>
      <source>The base station's readings</source>
      <translation>基站的读数</translation>
    </message>
    <message>
      <source>Choose what to plot</source>
      <translation>选择要绘制的数据</translation>
    </message>
    <message>
      <source>Channels</source>
      <translation>数据道</translation>
    </message>
    <message>
      <source>Plot against distance or time</source>
      <translation>以距离或时间为横轴</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Drag across an anomaly to find its depth</source>
      <translation>拖过一个异常以求其埋深</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>埋深</translation>
    </message>
    <message>
      <source>Drag to select readings (Shift)</source>
      <translation>拖动以选择读数（Shift）</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>选择</translation>
    </message>
    <message>
      <source>Drag to move along the line (right button)</source>
      <translation>拖动以沿测线平移（右键）</translation>
    </message>
    <message>
      <source>Flag the selected readings as bad, or take the flag off (F)</source>
      <translation>将选中的读数标记为坏点，或取消标记（F）</translation>
    </message>
    <message>
      <source>Show the whole line (Home)</source>
      <translation>显示整条测线（Home）</translation>
    </message>
    <message>
      <source>{distance:.1f} m</source>
      <translation>{distance:.1f} m</translation>
    </message>
    <message>
      <source>flagged: {reasons}</source>
      <translation>已标记：{reasons}</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>地面</translation>
    </message>
    <message>
      <source>IGRF</source>
      <translation>IGRF</translation>
    </message>
    <message>
      <source>Sensor height</source>
      <translation>探头高度</translation>
    </message>
    <message>
      <source>Strike, from true north</source>
      <translation>走向（自真北起算）</translation>
    </message>
    <message>
      <source>Square to line</source>
      <translation>垂直于测线</translation>
    </message>
    <message>
      <source>Gradiometer separation</source>
      <translation>梯度仪探头间距</translation>
    </message>
    <message>
      <source>True gradient</source>
      <translation>真梯度</translation>
    </message>
    <message>
      <source>Field inclination</source>
      <translation>地磁倾角</translation>
    </message>
    <message>
      <source>Field declination</source>
      <translation>地磁偏角</translation>
    </message>
    <message>
      <source>Field intensity</source>
      <translation>地磁场强度</translation>
    </message>
    <message>
      <source>The instrument reads the vertical component</source>
      <translation>仪器测量的是垂直分量</translation>
    </message>
    <message>
      <source>Use the textbook factors</source>
      <translation>使用教科书系数</translation>
    </message>
    <message>
      <source>This survey has no CRS, so the Earth's field there is not known. Give its inclination, declination and intensity under Settings.</source>
      <translation>此测区没有坐标系，无法确定当地的地磁场。请在“设置”中给出磁倾角、磁偏角和强度。</translation>
    </message>
    <message>
      <source>The kind of body under the anomaly</source>
      <translation>引起异常的磁性体类型</translation>
    </message>
    <message>
      <source>Likeliest body</source>
      <translation>最可能的形体</translation>
    </message>
    <message>
      <source>Sensor height, strike and the Earth's field</source>
      <translation>探头高度、走向和地磁场</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>Save pick</source>
      <translation>保存埋深点</translation>
    </message>
    <message>
      <source>Add the chosen depth to the picks layer (Enter)</source>
      <translation>将所选埋深添加到埋深点图层（Enter）</translation>
    </message>
    <message>
      <source>Clear this anomaly (Esc)</source>
      <translation>清除此异常（Esc）</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>范围</translation>
    </message>
    <message>
      <source>Dip, down from the direction of rising distance; over 90° dips back</source>
      <translation>倾角，自距离增大的方向向下量；大于 90° 时反向倾斜</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>位置</translation>
    </message>
    <message>
      <source>Distance along the line</source>
      <translation>沿测线的距离</translation>
    </message>
    <message>
      <source>To the top, or to a round body's centre</source>
      <translation>至顶面；球体和圆柱体至中心</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>宽度</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>厚度</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>半径</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>长度</translation>
    </message>
    <message>
      <source>Dip</source>
      <translation>倾角</translation>
    </message>
    <message>
      <source>Susceptibility contrast</source>
      <translation>磁化率差</translation>
    </message>
    <message>
      <source>Magnetisation, in the direction that was fitted</source>
      <translation>磁化强度（沿拟合所得的方向）</translation>
    </message>
    <message>
      <source>The readings do not fix this value.</source>
      <translation>读数不能确定此值。</translation>
    </message>
    <message>
      <source>Added a pick at {depth} to {layer}. Save the layer's edits to keep it.</source>
      <translation>已将埋深 {depth} 的点添加到 {layer}。保存图层编辑后才会保留。</translation>
    </message>
    <message>
      <source>Added a pick at {depth} to {layer}, a scratch layer: make it permanent to keep it.</source>
      <translation>已将埋深 {depth} 的点添加到临时图层 {layer}：请将其转为永久图层以便保留。</translation>
    </message>
    <message>
      <source>Depths need the magnetic field or its vertical gradient, unfiltered. Choose such a channel, and drag across its curve.</source>
      <translation>求埋深需要未经滤波的磁场或其垂直梯度。请选择这样的数据道，并在其曲线上拖动。</translation>
    </message>
    <message>
      <source>There are too few readings in this window. Drag a wider one.</source>
      <translation>此窗口内的读数太少。请拖出更宽的窗口。</translation>
    </message>
    <message>
      <source>Half-slope</source>
      <translation>半斜率法</translation>
    </message>
    <message>
      <source>Half-width</source>
      <translation>半宽法</translation>
    </message>
    <message>
      <source>Fitted body</source>
      <translation>形体拟合</translation>
    </message>
    <message>
      <source>set by hand</source>
      <translation>手动设定</translation>
    </message>
    <message>
      <source>{depth} m</source>
      <translation>{depth} m</translation>
    </message>
    <message>
      <source>the window ends too close to the source</source>
      <translation>窗口端点离场源太近</translation>
    </message>
    <message>
      <source>slope rules are for dykes and contacts, and this may be neither</source>
      <translation>斜率类方法适用于岩墙和接触带，而此异常可能两者都不是</translation>
    </message>
    <message>
      <source>the methods disagree, so try a window that leaves out the neighbours</source>
      <translation>各方法的结果不一致，请改用避开相邻异常的窗口</translation>
    </message>
    <message>
      <source>another body fits better ({body})</source>
      <translation>另一种形体拟合得更好（{body}）</translation>
    </message>
    <message>
      <source>Doubtful: {reasons}.</source>
      <translation>可疑：{reasons}。</translation>
    </message>
    <message>
      <source>Also fits: {bodies}.</source>
      <translation>同样吻合：{bodies}。</translation>
    </message>
    <message>
      <source>Sensor {height:g} m up, field I {inclination:.0f}° D {declination:.0f}°.</source>
      <translation>探头高 {height:g} m，磁倾角 {inclination:.0f}°，磁偏角 {declination:.0f}°。</translation>
    </message>
    <message>
      <source>Strike taken as square to the line.</source>
      <translation>假定走向垂直于测线。</translation>
    </message>
    <message>
      <source>Body taken to lie under the line.</source>
      <translation>假定磁性体位于测线正下方。</translation>
    </message>
    <message>
      <source>The field 'flag' of {layer} is not text. Rename it, and flag again.</source>
      <translation>{layer} 的“flag”字段不是文本。请将其改名后再标记。</translation>
    </message>
    <message>
      <source>Flag readings</source>
      <translation>标记读数</translation>
    </message>
    <message>
      <source>Readings flagged: {count:,}. Save the layer's edits to keep this; Undo takes it back.</source>
      <translation>已标记 {count:,} 个读数。保存图层编辑后才会保留；可以撤销。</translation>
    </message>
    <message>
      <source>Readings no longer flagged by hand: {count:,}.</source>
      <translation>已取消 {count:,} 个读数的手动标记。</translation>
    </message>
    <message>
      <source>The pick lies outside the CRS of {layer}. Choose another picks layer.</source>
      <translation>埋深点位于 {layer} 的坐标系范围之外。请另选埋深点图层。</translation>
    </message>
    <message>
      <source>{layer} cannot be edited. Export it to a GeoPackage, and use that layer.</source>
      <translation>{layer} 无法编辑。请将其导出为 GeoPackage，再使用导出的图层。</translation>
    </message>
    <message>
      <source>Distance (m)</source>
      <translation>距离（m）</translation>
    </message>
    <message>
      <source>Time (UTC), {date}</source>
      <translation>时间（UTC），{date}</translation>
    </message>
    <message>
      <source>Residual, RMS {rms:.3g}</source>
      <translation>残差，均方根 {rms:.3g}</translation>
    </message>
    <message>
      <source>Elev. (m)</source>
      <translation>高程（m）</translation>
    </message>
    <message>
      <source>vertical scale ×{times:g}</source>
      <translation>垂向比例 ×{times:g}</translation>
    </message>
    <message>
      <source>{depth:.3g} m</source>
      <translation>{depth:.3g} m</translation>
    </message>
    <message>
      <source>Readings selected on this line: {count:,}.</source>
      <translation>此测线上已选中 {count:,} 个读数。</translation>
    </message>
    <message>
      <source>The line lies outside the raster's CRS.</source>
      <translation>该线位于栅格的坐标系范围之外。</translation>
    </message>
    <message>
      <source>Drawn line</source>
      <translation>所画剖面线</translation>
    </message>
    <message>
      <source>There is no raster along this line. Grid the readings, or add a raster.</source>
      <translation>没有可沿此线取值的栅格。请先将读数网格化，或添加栅格。</translation>
    </message>
    <message>
      <source>{name} has no timed readings. Choose another base station.</source>
      <translation>{name} 中没有带时间的读数。请另选基站。</translation>
    </message>
    <message>
      <source>Line {line} has no times. Plot it against distance.</source>
      <translation>测线 {line} 没有时间。请以距离为横轴。</translation>
    </message>
    <message>
      <source>Line {line} has no positions. Plot it against time.</source>
      <translation>测线 {line} 没有位置。请以时间为横轴。</translation>
    </message>
    <message>
      <source>See your survey lines against the map</source>
      <translation>对照地图查看测线</translation>
    </message>
    <message>
      <source>Import a survey or add a layer of readings, or draw a line across a raster.</source>
      <translation>请导入测量数据或添加读数图层，也可以在栅格上画一条线。</translation>
    </message>
    <message>
      <source>Change the body's values and the curve follows.</source>
      <translation>修改形体参数，曲线随之变化。</translation>
    </message>
    <message>
      <source>Drag the round handles to set the baseline, the square ones to measure.</source>
      <translation>拖动圆形手柄设定基线，拖动方形手柄量取宽度。</translation>
    </message>
    <message>
      <source>The dotted curve is the anomaly made symmetric.</source>
      <translation>点线是对称化后的异常。</translation>
    </message>
    <message>
      <source>Drag to move along the line. The wheel zooms.</source>
      <translation>拖动以沿测线平移，滚轮缩放。</translation>
    </message>
    <message>
      <source>Drag across an anomaly to find its depth. ← and → change line.</source>
      <translation>拖过一个异常以求其埋深。用 ← 和 → 切换测线。</translation>
    </message>
    <message>
      <source>Drag to select readings. Shift adds and Ctrl takes away.</source>
      <translation>拖动以选择读数。按住 Shift 加选，按住 Ctrl 减选。</translation>
    </message>
    <message>
      <source>Readings with no place on this axis: {count:,}.</source>
      <translation>有 {count:,} 个读数无法显示在此横轴上。</translation>
    </message>
    <message>
      <source>There is no survey line there. Click nearer to one.</source>
      <translation>该处没有测线。请点得更靠近测线。</translation>
    </message>
    <message>
      <source>No line is selected. Select a line feature on the map first.</source>
      <translation>没有选中的线。请先在地图上选择一个线要素。</translation>
    </message>
    <message>
      <source>Drag across an anomaly: its depth. Enter saves the pick, Esc clears it.
Shift and drag: select readings. F flags them as bad.
← and →: the previous and the next line.
Wheel, + and −: zoom. Right button: pan. Home or double click: the whole line.

A red cross is a flagged reading; a red triangle is one that is off the scale.</source>
      <translation>拖过一个异常：求其埋深。Enter 保存埋深点，Esc 清除。
按住 Shift 拖动：选择读数。F 将其标记为坏点。
← 和 →：上一条、下一条测线。
滚轮、+ 和 −：缩放。右键：平移。Home 或双击：显示整条测线。

红叉是已标记的读数；红色三角形是超出纵轴范围的已标记读数。</translation>
    </message>
    <message>
      <source>Export the plot or its numbers</source>
      <translation>导出图件或其数据</translation>
    </message>
    <message>
      <source>Mouse and keys</source>
      <translation>鼠标和按键</translation>
    </message>
    <message>
      <source>Choose the geology, faults and terrain</source>
      <translation>选择地质、断层和地形图层</translation>
    </message>
    <message>
      <source>Map layers</source>
      <translation>地图图层</translation>
    </message>
    <message>
      <source>Nothing to plot</source>
      <translation>没有可绘制的内容</translation>
    </message>
    <message>
      <source>Reading {layer}…</source>
      <translation>正在读取 {layer}…</translation>
    </message>
    <message>
      <source>Saved {file}.</source>
      <translation>已保存 {file}。</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
  </context>
</TS>
