### What is said of a player's model as it is read.

model-cannot-load = cannot load { $path }
model-cannot-read = cannot read { $path }
model-at-line = line { $line }: { $cause }

## Files and formats

model-not-a-file = it is not a file
model-empty = it is empty
model-cut-short = it is cut short or damaged; download it again
model-unknown = it has no faces; is it an OBJ, glTF, GLB or STL file? If it is text, save it as UTF-8
model-foreign-format = the game cannot read { $format } files; open it in Blender or the program that made it, and export it as GLB or OBJ
model-foreign-archive = the game cannot open { $format } archives; unpack it, and drop the model that is in it
model-web-page = it is a web page or a link, not the model; download the file itself
model-only-materials = an MTL file holds only materials; drop the OBJ file that goes with it
model-picture = it is a picture, not a model; in the hangar a picture goes on a material
model-file-missing = "{ $name }" is missing; put it beside the model
model-url = "{ $name }" is a URL, which the game never fetches; put that file beside the model

## Limits

model-many-triangles = more than { $most } triangles; simplify the model
model-many-vertices = more than { $most } vertices; simplify the model
model-many-corners = a face has more than { $most } corners; triangulate the model
model-many-materials = more than { $most } materials; merge some
model-many-libraries = it names more than { $most } MTL files; merge them
model-textures-large = its textures take more than { $most } MB; make them smaller

## Shapes

model-no-faces = it has no faces
model-no-size = its faces have no size
model-only-points = it has no faces, only points or lines; export it as a polygon mesh
model-only-curved = it holds only curved (NURBS) surfaces; export it as a polygon mesh
model-some-curved = its curved (NURBS) surfaces are left out; export them as a polygon mesh
model-bad-number = `{ $word }` is not a usable number
model-bad-index = `{ $word }` is not an index
model-short-vertex = a vertex needs three numbers
model-no-vertex = there is no vertex { $index }: the file has { $count }
model-no-uv = there is no texture coordinate { $index }: the file has { $count }
model-no-normal = there is no normal { $index }: the file has { $count }
model-stl-short = it is cut short: it announces { $count } triangles, and holds { $held }
model-stl-number = triangle { $triangle } has a corner that is not a usable number
model-stl-facet = a facet needs three vertices

## Materials and textures

model-no-library = it uses materials (usemtl) but names no MTL file, so it is grey; put one of its own name beside it
model-library-guessed = "{ $name }" is missing, so "{ $used }" is used in its place
model-no-material = no MTL file has the material "{ $name }", so it is grey
model-material-guessed = no MTL file has the material "{ $name }", so "{ $used }" is used in its place
model-faces-without-material = some faces name no material (usemtl), so they are grey
model-no-colour = the material "{ $name }" has no colour, so it is grey
model-not-in-numbers = { $path }, line { $line }: { $key } is left out, since it is not in numbers
model-no-uvs = the texture of "{ $name }" cannot be laid on, since its faces have no texture coordinates
model-all-invisible = its materials would make it invisible, so they are drawn solid
model-part-invisible = the material "{ $name }" is invisible, as its file asks
model-black-vertices = its vertex colours are all black, so they are left out
model-all-black = all its materials are black; the hangar can paint them
model-texture-unusable = cannot use the texture { $path }
model-texture-format = it is not a PNG, JPEG, WebP, TGA or BMP image; save it as a PNG of the same name
model-texture-size = it is { $width }×{ $height }, and the most is { $most } a side; scale it down

## glTF

model-gltf-unreadable = it is not a sound glTF file
model-gltf-damaged = it is damaged at { $part }; download or export it again
model-gltf-base64 = the data embedded in it are damaged
model-gltf-version = it is glTF { $version }, and the game reads glTF 2; convert it with a tool such as gltf-pipeline
model-gltf-left-out = what it does with { $names } is left out
model-gltf-second-transform = a material's maps are placed in different ways, and all take the first one's
model-gltf-decoded-large = its compressed meshes hold more than { $most } MB; simplify the model
model-gltf-extension = it needs the extension { $name }; export it again without that
model-gltf-no-picture = texture { $index } has no PNG or JPEG picture, so it is left out; export the model with those
model-gltf-second-uvs = a map of "{ $name }" is left out, since it needs a second set of texture coordinates
model-gltf-json-large = its JSON has more than { $most } MB; export it as GLB
model-gltf-json-deep = its JSON is nested more than { $most } deep
model-gltf-buffers-large = its buffers have more than { $most } MB; simplify the model
model-gltf-objects = more than { $most } nodes, meshes and other entries; join its parts
model-gltf-values = its JSON has more than { $most } values; join its parts
model-gltf-nodes = more than { $most } nodes; join its parts
model-gltf-parts = more than { $most } primitives; join its parts
model-gltf-deep = its nodes are nested more than { $most } deep, or in a circle

## Zips

model-zip-without-model = it holds no OBJ, glTF, GLB or STL file
model-zip-several = it holds { $count } models, and the largest is used, { $name }; unpack it to fly another
model-zip-damaged = the zip is cut short or damaged; download it again
model-zip-password = the zip needs a password; unpack it first
model-zip-method = the zip is packed in a way that the game cannot read; unpack it first
model-zip-entries = the zip has more than { $most } entries; unpack it, and drop the model itself
model-zip-bytes = the zip unpacks to more than { $most } MB; unpack it, and drop the model itself
model-zip-unpacked = the model and its textures unpack to more than { $most } MB; unpack the zip, and drop the model itself
model-zip-folders = its folders are nested more than { $most } deep; unpack it, and drop the model itself
model-zip-deep = zips are nested more than { $most } deep; unpack them

## Exports

model-export-failed = cannot write { $path }
model-export-no-name = that is not a name that a file can have
model-export-folder = that is a folder
model-export-foreign = a file is there that no export of that name wrote; move it, or choose another --out
model-export-source = that would replace { $path }; choose another --out
model-export-changed = { $name } has been changed since it was exported; move it, or choose another --out
model-export-taken = { $name } is there, and no export wrote it; move it, or choose another --out
