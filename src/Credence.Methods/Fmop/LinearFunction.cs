namespace Credence.Methods.Fmop;

/// <summary>A linear function of the two objectives, such as a membership or a weighted sum of memberships.</summary>
internal readonly record struct LinearFunction(double PerDistance, double PerSaving, double Constant)
{
    public static LinearFunction Distance => new(1, 0, 0);

    public static LinearFunction Saving => new(0, 1, 0);

    public static LinearFunction operator +(LinearFunction a, LinearFunction b) =>
        new(a.PerDistance + b.PerDistance, a.PerSaving + b.PerSaving, a.Constant + b.Constant);

    public static LinearFunction operator -(LinearFunction function, double amount) =>
        function with { Constant = function.Constant - amount };

    public static LinearFunction operator *(double factor, LinearFunction function) =>
        new(factor * function.PerDistance, factor * function.PerSaving, factor * function.Constant);

    public double At(Totals totals) => Constant + Gain(totals);

    public double Gain(Totals change) => (PerDistance * change.Distance) + (PerSaving * change.Saving);
}
