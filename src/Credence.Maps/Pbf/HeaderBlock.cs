using System.Text;
using Credence.Formats;
using Credence.Maps.Spatial;

namespace Credence.Maps.Pbf;

/// <summary>Reads the first block of a file.</summary>
internal static class HeaderBlock
{
    /// <returns>The area that the extract says it covers; null if it does not say.</returns>
    /// <exception cref="NotSupportedException">The file needs a feature that this reader lacks.</exception>
    public static BoundingBox? Read(ArraySegment<byte> bytes)
    {
        BoundingBox? bounds = null;
        MessageReader header = new(bytes);
        while (header.Next(out MessageReader.Field field))
        {
            switch (field.Number)
            {
                case 1: bounds = ReadBounds(new MessageReader(header.Bytes(field))); break;
                case 4: RequireKnown(Encoding.UTF8.GetString(header.Bytes(field))); break;
                default: header.Skip(); break;
            }
        }

        return bounds;
    }

    private static void RequireKnown(string feature)
    {
        if (feature is not ("OsmSchema-V0.6" or "DenseNodes"))
        {
            throw new NotSupportedException(feature == "HistoricalInformation"
                ? "it holds the history of the map"
                : $"it needs the feature {Spelling.Quote(feature)}");
        }
    }

    private static BoundingBox? ReadBounds(MessageReader message)
    {
        int[] sides = new int[4];
        while (message.Next(out MessageReader.Field field))
        {
            if (field.Number is >= 1 and <= 4)
            {
                sides[field.Number - 1] = int.CreateSaturating(message.Signed(field) / 100);
            }
            else
            {
                message.Skip();
            }
        }

        // Some programs write zeros, and a box across the date line has its sides the other way round.
        BoundingBox box = new(South: sides[3], West: sides[0], North: sides[2], East: sides[1]);
        return box.South < box.North && box.West < box.East && BoundingBox.World.Contains(box) ? box : null;
    }
}
