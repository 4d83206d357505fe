namespace Credence.Methods.Fmop;

/// <summary>The paper's two objectives (equations 5 and 6), or what one stop adds to them.</summary>
/// <param name="Distance">From stops to their seeds; less is better.</param>
/// <param name="Saving">What stops save by sharing a route with their seeds; more is better.</param>
internal readonly record struct Totals(double Distance, double Saving)
{
    public static Totals operator +(Totals a, Totals b) => new(a.Distance + b.Distance, a.Saving + b.Saving);

    public static Totals operator -(Totals a, Totals b) => new(a.Distance - b.Distance, a.Saving - b.Saving);
}
