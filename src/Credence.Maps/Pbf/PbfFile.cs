using Credence.Formats;
using Credence.Maps.Common;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;
using Google.Protobuf;
using Microsoft.Win32.SafeHandles;

namespace Credence.Maps.Pbf;

/// <summary>An open .osm.pbf file. It is read in passes, so its elements may come in any order.</summary>
/// <remarks>Every fault of the file is an <see cref="InputException"/>.</remarks>
internal sealed class PbfFile : IDisposable
{
    private readonly SafeFileHandle handle;
    private readonly long length;
    private readonly Lazy<Blob[]> blobs;

    /// <summary>What each block holds, once a pass has seen it, so that later passes can skip it.</summary>
    private ElementKinds?[]? kinds;

    public PbfFile(string path)
    {
        Path = path;
        handle = InputFile.Open(path);
        try
        {
            length = LengthOf(handle, path);
            BlobReader reader = new(handle);
            Blob header = FindHeader(reader);
            Bounds = Guarded(0, () => HeaderBlock.Read(reader.Unpack(header)));
            blobs = new Lazy<Blob[]>(() => FindData(header.End));
        }
        catch
        {
            handle.Dispose();
            throw;
        }
    }

    public string Path { get; }

    /// <summary>The area that the extract says it covers; null if it does not say.</summary>
    public BoundingBox? Bounds { get; }

    /// <summary>Its size, its time, and a checksum of all of a small file or of 256 samples of a large one.</summary>
    public string Fingerprint()
    {
        byte[] sample = new byte[64 << 10];
        uint sum = uint.MaxValue;
        for (long offset = 0; offset < length; offset += Math.Max(sample.Length, length / 256))
        {
            sum = Checksum.Add(sum, sample.AsSpan(0, RandomAccess.Read(handle, sample, offset)));
        }

        return FormattableString.Invariant($"{length} {File.GetLastWriteTimeUtc(handle).Ticks} {sum}");
    }

    /// <summary>One pass over the blocks that hold elements of these kinds, on several threads.</summary>
    /// <param name="wanted">The kinds to decode.</param>
    /// <param name="select">Takes what it needs from a block. It may keep the elements, but not the lists.</param>
    /// <param name="cancellation">Is heeded between blocks.</param>
    /// <returns>What was taken from each block, in the order of the file.</returns>
    public T[] Scan<T>(ElementKinds wanted, Func<PrimitiveBlock, T> select, CancellationToken cancellation)
    {
        Blob[] all = blobs.Value;
        ElementKinds?[] known = kinds ??= new ElementKinds?[all.Length];
        int[] chosen = [.. Enumerable.Range(0, all.Length).Where(blob => ((known[blob] ?? wanted) & wanted) != 0)];
        T[] results = new T[chosen.Length];
        Workers.Run(chosen.Length, NewWorker, cancellation);
        return results;

        Action<int> NewWorker()
        {
            (BlobReader reader, BlockDecoder decoder) = (new BlobReader(handle), new BlockDecoder());
            return task =>
            {
                Blob blob = all[chosen[task]];
                PrimitiveBlock block = Guarded(blob.Offset, () => decoder.Decode(reader.Unpack(blob), wanted));
                known[chosen[task]] = block.Kinds;
                results[task] = select(block);
            };
        }
    }

    public void Dispose() => handle.Dispose();

    private static long LengthOf(SafeFileHandle handle, string path)
    {
        try
        {
            return RandomAccess.GetLength(handle);
        }
        catch (NotSupportedException error)
        {
            throw new InputException(path, "a map is read several times, so it cannot be a pipe; give a file.", error);
        }
    }

    private static bool IsDamage(Exception error) => error is InvalidDataException or InvalidProtocolBufferException;

    private Blob FindHeader(BlobReader reader)
    {
        byte[] start = new byte[32];
        RandomAccess.Read(handle, start, 0);
        if (start.AsSpan().IndexOf("OSMHeader"u8) >= 0)
        {
            return Guarded(0, () => reader.Find(0));
        }

        throw new InputException(Path, start switch
        {
            _ when length == 0 => "it is empty; download the extract again.",
            [(byte)'<', (byte)'?' or (byte)'o', ..] or [0xEF, 0xBB, 0xBF, (byte)'<', ..]
                or [(byte)'B', (byte)'Z', (byte)'h', ..] =>
                "this looks like a map in XML; download the .osm.pbf instead, or convert it with "
                + "\"osmium cat FILE -o region.osm.pbf\".",
            [(byte)'P', (byte)'K', ..] or [0x1F, 0x8B, ..] =>
                "this is an archive or a workbook, and not a map; give an .osm.pbf file, unpacked.",
            _ => "this is not an OpenStreetMap extract; give an .osm.pbf file, such as one from download.geofabrik.de.",
        });
    }

    /// <summary>The format asks readers to pass over other types of block, but none exists: one is damage.</summary>
    private Blob[] FindData(long offset)
    {
        BlobReader reader = new(handle);
        List<Blob> found = [];
        for (; offset < length; offset = found[^1].End)
        {
            found.Add(Guarded(offset, () => reader.Find(offset) switch
            {
                { Type: not ("OSMData" or "OSMHeader") } => throw new InvalidDataException("It is of no known type."),
                var blob => blob.End <= length ? blob : throw new EndOfStreamException(),
            }));
        }

        return [.. found.Where(blob => blob.Type == "OSMData")];
    }

    private T Guarded<T>(long offset, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (EndOfStreamException error)
        {
            throw new InputException(
                Path, "it is cut off in the middle of a block; download it again, in full.", error);
        }
        catch (NotSupportedException error)
        {
            throw new InputException(
                Path,
                $"{error.Message}, which Credence does not read; download an ordinary extract, such as one from "
                + "download.geofabrik.de.",
                error);
        }
        catch (Exception error) when (IsDamage(error))
        {
            string reason = (error is InvalidDataException ? error : MessageReader.Malformed()).Message;
            throw new InputException(
                Path,
                FormattableString.Invariant(
                    $"the block at byte {offset:#,0} is damaged. {reason} Download the extract again."),
                error);
        }
    }
}
