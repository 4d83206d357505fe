using System.Runtime.CompilerServices;

namespace Credence;

/// <summary>One number for each cell of a matrix, row after row, with NaN for no road.</summary>
/// <remarks>
/// A large matrix of short decimals, as files and road servers give, is kept as whole numbers in half the memory.
/// Dividing by their power of ten gives back each number to the last bit.
/// </remarks>
internal readonly struct MatrixCells
{
    private const uint NoRoad = uint.MaxValue;

    private readonly double[]? plain;
    private readonly uint[] scaled;
    private readonly double scale;

    private MatrixCells(double[]? plain, uint[] scaled, double scale) =>
        (this.plain, this.scaled, this.scale) = (plain, scaled, scale);

    public double this[int cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => plain is not null ? plain[cell] : scaled[cell] == NoRoad ? double.NaN : scaled[cell] / scale;
    }

    /// <summary>Takes the cells in order.</summary>
    internal sealed class Builder
    {
        /// <summary>In a smaller matrix the memory matters less than the division.</summary>
        private const int FewestCellsScaled = 2_000 * 2_000;
        private const double LargestScale = 1e9;

        private readonly int length;
        private double[]? plain;
        private uint[] scaled = [];
        private double scale = 1;
        private uint largest;
        private int count;

        public Builder(int length)
        {
            this.length = length;
            if (length < FewestCellsScaled)
            {
                plain = new double[length];
            }
            else
            {
                scaled = new uint[length];
            }
        }

        public MatrixCells Cells => new(plain, scaled, scale);

        public void Add(double value)
        {
            while (plain is null && !TryAddScaled(value))
            {
                Widen();
            }

            plain?[count] = value;
            count++;
        }

        /// <summary>Another builder with the same cells so far.</summary>
        public Builder Copy()
        {
            (Builder copy, MatrixCells cells) = (new(length), Cells);
            for (int cell = 0; cell < count; cell++)
            {
                copy.Add(cells[cell]);
            }

            return copy;
        }

        private bool TryAddScaled(double value)
        {
            double whole = Math.Round(value * scale);
            if (whole < NoRoad && whole / scale == value)
            {
                largest = Math.Max(largest, scaled[count] = (uint)whole);
                return true;
            }

            scaled[count] = NoRoad;
            return double.IsNaN(value);
        }

        /// <summary>Makes room for one more decimal or, where there is none, for any number.</summary>
        private void Widen()
        {
            if (scale < LargestScale && largest < NoRoad / 10)
            {
                foreach (ref uint cell in scaled.AsSpan(0, count))
                {
                    cell = cell == NoRoad ? NoRoad : cell * 10;
                }

                (scale, largest) = (scale * 10, largest * 10);
                return;
            }

            MatrixCells cells = Cells;
            (plain, scaled) = (new double[length], []);
            for (int cell = 0; cell < count; cell++)
            {
                plain[cell] = cells[cell];
            }
        }
    }
}
