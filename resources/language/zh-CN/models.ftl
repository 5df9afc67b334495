### What is said of a player's model as it is read.

model-cannot-load = 无法载入 { $path }
model-cannot-read = 无法读取 { $path }
model-at-line = 第 { $line } 行：{ $cause }

## Files and formats

model-not-a-file = 这不是文件
model-empty = 文件是空的
model-cut-short = 文件不完整或已损坏；请重新下载
model-unknown = 文件里没有面；它是 OBJ、glTF、GLB 或 STL 文件吗？如果它是文本，请以 UTF-8 保存
model-foreign-format = 游戏无法读取 { $format } 文件；请用 Blender 或制作它的软件打开，再导出为 GLB 或 OBJ
model-foreign-archive = 游戏无法打开 { $format } 压缩包；请先解压，再拖入其中的模型
model-web-page = 这是网页或链接，不是模型；请下载模型文件本身
model-only-materials = MTL 文件只有材质；请拖入与它配套的 OBJ 文件
model-picture = 这是图片，不是模型；在机库里可以把图片贴到材质上
model-file-missing = 找不到“{ $name }”；请把它放在模型旁边
model-url = “{ $name }”是网址，游戏不会联网获取；请把该文件放在模型旁边

## Limits

model-many-triangles = 三角形超过 { $most } 个；请简化模型
model-many-vertices = 顶点超过 { $most } 个；请简化模型
model-many-corners = 有一个面超过 { $most } 个角；请把模型三角化
model-many-materials = 材质超过 { $most } 种；请合并一些
model-many-libraries = 引用的 MTL 文件超过 { $most } 个；请把它们合并
model-textures-large = 贴图占用超过 { $most } MB；请缩小贴图

## Shapes

model-no-faces = 文件里没有面
model-no-size = 所有的面都没有大小
model-only-points = 文件里没有面，只有点或线；请导出为多边形网格
model-only-curved = 文件里只有曲面（NURBS）；请导出为多边形网格
model-some-curved = 曲面（NURBS）已略去；请把它们导出为多边形网格
model-bad-number = “{ $word }”不是可用的数字
model-bad-index = “{ $word }”不是索引
model-short-vertex = 一个顶点需要三个数字
model-no-vertex = 没有顶点 { $index }：文件里共有 { $count } 个
model-no-uv = 没有贴图坐标 { $index }：文件里共有 { $count } 个
model-no-normal = 没有法线 { $index }：文件里共有 { $count } 条
model-stl-short = 文件不完整：应有 { $count } 个三角形，实有 { $held } 个
model-stl-number = 第 { $triangle } 个三角形有一个角不是可用的数字
model-stl-facet = 一个面需要三个顶点

## Materials and textures

model-no-library = 模型使用了材质（usemtl），却没有指定 MTL 文件，所以是灰色的；请在它旁边放一个同名的 MTL 文件
model-library-guessed = 找不到“{ $name }”，已改用“{ $used }”
model-no-material = MTL 文件里没有材质“{ $name }”，所以它是灰色的
model-material-guessed = MTL 文件里没有材质“{ $name }”，已改用“{ $used }”
model-faces-without-material = 有些面没有指定材质（usemtl），所以是灰色的
model-no-colour = 材质“{ $name }”没有颜色，所以是灰色的
model-not-in-numbers = { $path } 第 { $line } 行：{ $key } 不是数字，已略去
model-no-uvs = “{ $name }”的面没有贴图坐标，贴图无法贴上
model-all-invisible = 按它的材质，模型会看不见，所以改为不透明
model-part-invisible = 按文件的设定，材质“{ $name }”是看不见的
model-black-vertices = 顶点颜色全是黑色，已略去
model-all-black = 所有材质都是黑色的；可以在机库里上色
model-texture-unusable = 无法使用贴图 { $path }
model-texture-format = 它不是 PNG、JPEG、WebP、TGA 或 BMP 图片；请另存为同名的 PNG
model-texture-size = 尺寸是 { $width }×{ $height }，每边最多 { $most }；请缩小

## glTF

model-gltf-unreadable = 这不是有效的 glTF 文件
model-gltf-damaged = 文件在 { $part } 处损坏；请重新下载或导出
model-gltf-base64 = 内嵌的数据已损坏
model-gltf-version = 它是 glTF { $version }，而游戏读取 glTF 2；请用 gltf-pipeline 等工具转换
model-gltf-left-out = 它用 { $names } 做的部分被略去了
model-gltf-second-transform = 材质的贴图位置各不相同，现在都按第一张放置
model-gltf-decoded-large = 它的压缩网格超过 { $most } MB；请简化模型
model-gltf-extension = 文件需要扩展 { $name }；请去掉该扩展重新导出
model-gltf-no-picture = 贴图 { $index } 没有 PNG 或 JPEG 图片，已略去；请用这两种格式导出模型
model-gltf-second-uvs = “{ $name }”有一张贴图需要第二套贴图坐标，已略去
model-gltf-json-large = JSON 超过 { $most } MB；请导出为 GLB
model-gltf-json-deep = JSON 嵌套超过 { $most } 层
model-gltf-buffers-large = 缓冲区超过 { $most } MB；请简化模型
model-gltf-objects = 节点、网格等条目超过 { $most } 个；请合并部件
model-gltf-values = JSON 里的值超过 { $most } 个；请合并部件
model-gltf-nodes = 节点超过 { $most } 个；请合并部件
model-gltf-parts = 图元超过 { $most } 个；请合并部件
model-gltf-deep = 节点嵌套超过 { $most } 层，或形成了循环

## Zips

model-zip-without-model = 里面没有 OBJ、glTF、GLB 或 STL 文件
model-zip-several = 里面有 { $count } 个模型，已选用最大的 { $name }；想驾驶别的，请先解压
model-zip-damaged = 压缩包不完整或已损坏；请重新下载
model-zip-password = 压缩包需要密码；请先解压
model-zip-method = 游戏无法读取这种压缩方式；请先解压
model-zip-entries = 压缩包的条目超过 { $most } 个；请先解压，再拖入模型本身
model-zip-bytes = 压缩包解压后超过 { $most } MB；请先解压，再拖入模型本身
model-zip-unpacked = 模型和贴图解压后超过 { $most } MB；请先解压，再拖入模型本身
model-zip-folders = 文件夹嵌套超过 { $most } 层；请先解压，再拖入模型本身
model-zip-deep = 压缩包嵌套超过 { $most } 层；请先解压

## Exports

model-export-failed = 无法写入 { $path }
model-export-no-name = 这不能用作文件名
model-export-folder = 这是文件夹
model-export-foreign = 那里已有一个文件，并非同名的导出所写；请把它移走，或另选 --out
model-export-source = 这样会覆盖 { $path }；请另选 --out
model-export-changed = { $name } 在导出后被修改过；请把它移走，或另选 --out
model-export-taken = { $name } 已存在，且并非导出所写；请把它移走，或另选 --out
